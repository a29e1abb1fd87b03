# Publishes this course on GitHub Pages at each push to main.
#
# 1. In the repository's Settings > Pages, set Source to "GitHub Actions".
# 2. Commit the await-lab-VERSION.tgz that you installed from, beside course.yaml. Or else set the Actions variable
#    AWAIT_LAB_PACKAGE to that file's URL, or to a git URL of Await Lab.
#
# Anyone who can read the repository can read its solutions and private checks.
name: Publish the course

on:
  push:
    branches: [main]
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: pages
  cancel-in-progress: false

jobs:
  build:
    runs-on: ubuntu-latest
    permissions:
      contents: read
      pages: read
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - id: pages
        uses: actions/configure-pages@v5
      - name: Install Await Lab
        env:
          PACKAGE: ${{ vars.AWAIT_LAB_PACKAGE }}
        run: |
          package=${PACKAGE:-$(find "$PWD" -maxdepth 1 -name 'await-lab-*.tgz' | sort -V | tail -n 1)}
          if [ -z "$package" ]; then
            echo "::error::Commit await-lab-VERSION.tgz beside course.yaml, or set the variable AWAIT_LAB_PACKAGE."
            exit 1
          fi
          npm install --prefix "$RUNNER_TEMP/tools" "$package"
          echo "$RUNNER_TEMP/tools/node_modules/.bin" >> "$GITHUB_PATH"
      - name: Check and build the course
        env:
          BASE: ${{ steps.pages.outputs.base_path }}
        run: |
          await-lab check .
          await-lab build . --out "$RUNNER_TEMP/site" --base "$BASE/"
      - uses: actions/upload-pages-artifact@v3
        with:
          path: ${{ runner.temp }}/site

  deploy:
    needs: build
    runs-on: ubuntu-latest
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - id: deployment
        uses: actions/deploy-pages@v4
