// A program as a user of this release wrote it. Never change what is here.
import "./decoders.js";
import "./issues.js";
import "./models.js";
import "./running.js";
