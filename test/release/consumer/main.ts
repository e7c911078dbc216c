// A program as a user of the release wrote it. Add to it with each release, and never change what is here.
import "./decoders.js";
import "./issues.js";
import "./models.js";
import "./running.js";
