/** The specification's own errors. */
export const ErrorName = {
  failed: "org.freedesktop.DBus.Error.Failed",
  noReply: "org.freedesktop.DBus.Error.NoReply",
  disconnected: "org.freedesktop.DBus.Error.Disconnected",
  serviceUnknown: "org.freedesktop.DBus.Error.ServiceUnknown",
  invalidArgs: "org.freedesktop.DBus.Error.InvalidArgs",
  unknownObject: "org.freedesktop.DBus.Error.UnknownObject",
  unknownInterface: "org.freedesktop.DBus.Error.UnknownInterface",
  unknownMethod: "org.freedesktop.DBus.Error.UnknownMethod",
  unknownProperty: "org.freedesktop.DBus.Error.UnknownProperty",
  propertyReadOnly: "org.freedesktop.DBus.Error.PropertyReadOnly",
} as const;

/** An error reply, a time-out or a lost connection. A served method throws one to give that reply. */
export class BusError extends Error {
  override readonly name = "BusError";
  readonly errorName: string;

  constructor(errorName: string, message: string) {
    super(message);
    this.errorName = errorName;
  }
}

/** For `catch`: a failure of the bus or of a service becomes null, and a mistake of ours stays an error. */
export function nullIfRefused(error: unknown): null {
  if (error instanceof BusError) return null;
  throw error;
}
