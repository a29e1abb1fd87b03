char nothing = '';
