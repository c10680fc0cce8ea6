export type { LabelSpan } from "../text/labels/spans";
export type { LabelOptions } from "./label";
export type { NumberFieldOptions } from "./numberField";
export type { TextAreaOptions } from "./textArea";
export type { TextFieldOptions } from "./textField";
