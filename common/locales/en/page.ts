/** The page, its script API and the class. */
export default {
  "api.frames": "The number of frames",
  "api.height": "The height",
  "api.level": "The level",
  "api.line": "The line",
  "api.outOfRange": "{what} must be {rule}, not {value}.",
  "api.slice": "The slice",
  "api.starting": "Tumblebox is still starting. Wait for tumblebox.ready first.",
  "api.step": "The step",
  "api.time": "The time",
  "api.width": "The width",

  "file.conflict": "{path} has another text on disk. Choose which text to keep, then save.",
  "file.fetchFailed": "The shaders could not be fetched.",
  "file.guessedEncoding":
    "This is not in UTF-8, and was read as {encoding}. If its words look wrong, save it as UTF-8 in the program that wrote it.",
  "file.httpError": "{message} (HTTP {status})",
  "file.missing": "There is no such file.",
  "file.overLimit": "{name} is over the limit of {limit}.",
  "file.saveUnreachable": "{file} was not saved: the server cannot be reached. The text is still here.",
  "file.shownDiffers":
    "This file has changed on disk, but the picture shows the text that you edited on this page.",
  "file.unknown": "There is no file {file}.{hint}",
  "file.unreadable": "This file could not be read: {cause}",
  "file.visitorCannotSave": "This site cannot save files. Your work stays in this browser and in its link.",

  "class.badName": "A name must have 1 to {limit} characters.",
  "class.cannotFollow": "What the teacher shows cannot be opened here. {cause}",
  "class.documentTooLarge": "A class can follow a document of at most {limit}.",
  "class.handInPartlyOpened": "{errors} The rest was opened.",
  "class.handInUnsent": "The teacher's computer cannot be reached. Your work is still here. Try again.",
  "class.malformedHandIn": 'A hand-in is JSON with a "name" and a "document".',
  "class.teacherAway": "The teacher's computer cannot be reached.",

  "capture.noPng": "The browser could not make a PNG of the picture.",
  "capture.noReason": "it gave no reason.",
  "capture.noRecorder": "This browser cannot record video.",
  "capture.recordingFailed": "The browser could not record the video: {cause}",
  "capture.wroteNothing": "it wrote nothing.",

  "job.failed": "A worker failed: {cause}.",
  "job.notFetched": "A worker failed: it could not be fetched from the server.",

  "physics.notLoaded":
    "The physics engine did not load, so the balls cannot move. Reload the page. ({cause})",
} as const;
