import { EVERY_KIND, testJavaScriptFormats } from "../generator/formats.js";

testJavaScriptFormats(EVERY_KIND);
