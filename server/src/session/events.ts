// What a session tells its front end.
import { EventEmitter } from "node:events";

export class SessionEvents extends EventEmitter<{
  /** Long work. A task's name is its title, and it is not begun again before it has ended. */
  began: [task: string];
  progress: [task: string, message: string];
  ended: [task: string];
  /** Diagnostics may be different, for a reason other than an edit to a buffer. */
  changed: [];
  /** A project has been loaded, for the first time or again. */
  loaded: [];
}> {}
