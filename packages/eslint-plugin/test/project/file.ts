// The rule tester needs a file of this project on disk, and lints each case in its place.
export {};
