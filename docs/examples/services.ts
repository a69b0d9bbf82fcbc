// A few services wired from one registry. Each takes only the names that it declares.

import { explain, inject, params, provide } from "invocations";

type Log = (line: string) => void;

const createLog = params("appName").build(
  (appName: string): Log =>
    (line) =>
      console.log(`[${appName}] ${line}`),
);

class Mailer {
  constructor(private readonly log: Log) {}

  send(to: string, subject: string) {
    this.log(`mail to ${to}: ${subject}`);
  }
}

function signUp(users: Set<string>, mailer: Mailer, email: string) {
  users.add(email);
  mailer.send(email, "Welcome");
  return users.size;
}

class Registry {
  readonly appName = "shop";
  readonly users = new Set<string>();

  // A getter runs only when a service asks for its name.
  get log(): Log {
    return inject(createLog, this);
  }

  get mailer(): Mailer {
    return inject(params("log").construct(Mailer), this);
  }
}

// The registry has no email, so that stays open.
const register = provide(params("users", "mailer", "email").build(signUp), new Registry());
console.log(explain(register));
console.log("users:", register("ada@example.com"));
