// Package endtoend holds the tests that build the program and use it as a person does: in a shell, on a terminal.
// They also run the examples in the docs.
package endtoend
