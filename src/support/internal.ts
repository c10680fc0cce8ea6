/** The key under which public classes keep what only the library may use. */
export const internal: unique symbol = Symbol.for("notcha.internal");
