// Astro's own command without its calls home, which a package.json script cannot turn off in every shell.
process.env.ASTRO_TELEMETRY_DISABLED = '1';
process.env.ASTRO_DISABLE_UPDATE_CHECK = 'true';
await import('../node_modules/astro/astro.js');
