/** The add-in's address in manifest.xml and functions.json, for sideloading. `evi deploy` replaces it in both. */
export const SIDELOAD_ADDRESS = "https://localhost:3000";
