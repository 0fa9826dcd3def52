package shell

import (
	"errors"
	"strings"
)

var errOpenQuote = errors.New("a quote is not closed")

// Split returns the words of a command line, with quotes read as a POSIX shell does. Nothing is expanded.
func Split(line string) (words []string, _ error) {
	for rest := strings.TrimLeft(line, Spaces); rest != ""; rest = strings.TrimLeft(rest, Spaces) {
		word, length, err := FirstWord(rest, false)
		if err != nil {
			return nil, errOpenQuote // Advice on cmd.exe is only for the command of a program.
		}
		words = append(words, word)
		rest = rest[length:]
	}
	return words, nil
}

// Spaces separate the words of a command line.
const Spaces = " \t\r\n"

// FirstWord returns the word that a text starts with, and how many bytes it takes there.
func FirstWord(text string, windows bool) (string, int, error) {
	var word strings.Builder
	i := 0
	for ; i < len(text) && !strings.Contains(Spaces, text[i:i+1]); i++ {
		char := text[i]
		rest := text[i+1:]
		closing := strings.IndexByte(rest, char)
		isApostrophe := i > 0 && (windows || closing < 0)
		switch {
		case char == '\\' && !windows && strings.IndexAny(rest, ` "'`) == 0:
			word.WriteByte(rest[0])
			i++
		case char != '"' && (char != '\'' || isApostrophe):
			word.WriteByte(char)
		case closing < 0 && char == '\'':
			return "", 0, errors.New(`a quote is not closed; ` +
				`in cmd.exe, put the command between double quotes: --program "py mine.py"`)
		case closing < 0:
			return "", 0, errOpenQuote
		default:
			word.WriteString(rest[:closing])
			i += closing + 1
		}
	}
	return word.String(), i, nil
}
