/** Where the service worker keeps the site's config and logo. */
export const SITE_CACHE = "ekhtiar-site";
