import { bind } from "../ffi/native";
import { signatures } from "../ffi/signatures/audio";

export const audio = bind(signatures);
