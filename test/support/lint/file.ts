// The rules' tests give this file its text.
export {};
