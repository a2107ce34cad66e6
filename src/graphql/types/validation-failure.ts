import type { Refusal } from "../../model/violation.ts";
import { builder } from "../builder.ts";
import "./validation-errors.ts";
import { ValidationError } from "./validation-error.ts";

export const ValidationFailure = builder.objectRef<Refusal>("ValidationFailure").implement({
  description: "Nothing was saved, for reasons that the person at the form can mend.",
  fields: (t) => ({
    message: t.exposeString("message", { description: "A summary, in the language of Accept-Language." }),
    filename: t.exposeString("filename", { nullable: true, description: "The file that it is about, if one came." }),
    errors: t.expose("errors", { type: [ValidationError], description: "Every rule that failed." }),
  }),
});
