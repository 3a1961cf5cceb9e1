/** One type for each way in which the templates of the lists and queues branch. */
export const DISTINCT_TYPES = ["boolean", "int", "long", "float", "double", "string", "object", "reference"];
