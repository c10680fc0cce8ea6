import { bind } from "../ffi/native";
import { audio as signatures } from "../ffi/signatures";

export const audio = bind(signatures);
