/** A published version of a lesson. */
export interface Edition {
  number: number;
  versionId: string;
  title: string;
  note: string;
  publishedAt: string;
}

/** A lesson that can go into a course or a class. One of the server's has the number 0. */
export interface Listing {
  source: string;
  title: string;
  summary: string;
  number: number;
}

export interface Course {
  id: string;
  name: string;
  lessons: string[];
}

export const when = (time: string, timeZone?: string) =>
  new Date(time).toLocaleString("en-GB", { dateStyle: "medium", timeStyle: "short", timeZone });

/** A lesson that a class has, or had if it is not listed; see Teaching.java. */
export interface Taught extends Listing {
  lessonId: string;
  listed: boolean;
  editions: Edition[];
  outdated: boolean;
}

export interface ClassCourse {
  lessons: Taught[];
  offered: Listing[];
  courses: Course[];
}
