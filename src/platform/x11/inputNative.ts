import { bind } from "../../ffi/native";
import { signatures } from "../../ffi/signatures/input";

export const input = bind(signatures);
