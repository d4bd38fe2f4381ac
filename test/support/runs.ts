const SHARE = Number(process.env.EVI_TEST_EFFORT ?? (process.env.npm_lifecycle_event === "test:unit" ? 0.25 : 1));

/** How many random cases to try: a quarter of the usual under `npm run test:unit`, or EVI_TEST_EFFORT times as many. */
export const runs = (usual: number) => Math.ceil(SHARE * usual);
