kind: code
title: One customer leaves, and all are locked out
hosts: [aspnetcore]
# A fetch can fail after its last caller has left.
allow: [unobserved-exception]
expects: a class KeyRing whose constructor takes a Vault, with a method GetAsync(string, CancellationToken) that returns Task<string>
task: |
  Every request to this service needs its tenant's signing key. The vault charges for each fetch, so keys are cached. The
  bill shows that some keys are fetched twice. Worse, if the first visitor of the day closes their browser, or the vault
  hiccups, that tenant is locked out until a restart.

  - Fetch each tenant's key once, however many threads ask at the same moment. One tenant's fetch does not hold up another's.
  - A failed fetch fails every caller who is still waiting for it. The next one to come tries again.
  - A caller whose token is cancelled stops waiting at once. The fetch goes on for everybody else.

  Hold no thread while the vault works.
hints:
  - There are three faults. What can `GetOrAdd` do twice? What stays in the dictionary after a failure? And whose token does the shared fetch obey?
  - Store a `Lazy<Task<string>>`, and give the vault no caller's token. Each caller can put its own on the *wait*, with [`WaitAsync(token)`](/failure/cancellation/).
  - Let the `Lazy` call an async method of your own, which awaits the vault. If that fails, it removes the tenant from the dictionary and rethrows. Then it happens once, even if every caller has left.
