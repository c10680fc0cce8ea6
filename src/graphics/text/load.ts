import { lastFailure, replyText } from "../../ffi/native";
import { NotchaError } from "../../support/errors";
import { locate, readAll, type Source } from "../../support/source";
import { typeset } from "./shaping";
import { forgetLayouts } from "./TextCache";

export async function loadFont(source: Source): Promise<string> {
  const location = locate(source);
  const bytes = await readAll(location);
  const length = typeset.typeset_addFont(bytes, bytes);
  if (length < 0) {
    const { code, message } = lastFailure();
    throw new NotchaError(code, `Cannot load a font from ${location.name}: ${message}`);
  }
  forgetLayouts();
  return replyText(length);
}
