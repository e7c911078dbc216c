// A program as a user of this release wrote it. Never change what is here.
import "./checks.js";
import "./decoders.js";
import "./entries.js";
import "./forms.js";
import "./issues.js";
import "./locales.js";
import "./methods.js";
import "./options.js";
import "./point-free.js";
import "./sides.js";
