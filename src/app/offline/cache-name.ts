/** The service worker's cache for the site's config and logo. */
export const SITE_CACHE = "ekhtiar-site";
