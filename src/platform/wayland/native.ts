import { bind } from "../../ffi/native";
import { signatures } from "../../ffi/signatures/wayland";

export const wayland = bind(signatures);
