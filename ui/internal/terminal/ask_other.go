//go:build !unix

package terminal

import "regexp"

// ask gets no answer here: the console cannot be read with a time limit.
func ask(string, *regexp.Regexp) string { return "" }
