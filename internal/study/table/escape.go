package table

import (
	"fmt"
	"regexp"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/antscope/antscope/internal/base/format"
)

// latexCharacters has those that LaTeX reads as commands, or lacks in its text fonts.
// A bracket or a star that begins a line of a table would be read as part of the \\ before it.
var latexCharacters = map[rune]string{
	'\\': `\textbackslash{}`, '{': `\{`, '}': `\}`, '$': `\$`, '&': `\&`, '#': `\#`, '%': `\%`, '_': `\_`,
	'^': `\textasciicircum{}`, '~': `\textasciitilde{}`, '<': `\textless{}`, '>': `\textgreater{}`, '|': `\textbar{}`,
	'[': "{[}", ']': "{]}", '*': "{*}", '"': "''", '–': "--", '−': "$-$", '±': `$\pm$`, '²': "$^2$",
	'α': `$\alpha$`, 'β': `$\beta$`, 'γ': `$\gamma$`, 'δ': `$\delta$`, 'ε': `$\epsilon$`, 'η': `$\eta$`,
	'λ': `$\lambda$`, 'μ': `$\mu$`, 'ξ': `$\xi$`, 'ρ': `$\rho$`, 'σ': `$\sigma$`, 'τ': `$\tau$`,
	'φ': `$\phi$`, 'χ': `$\chi$`,
}

var (
	quoted   = regexp.MustCompile(`"([^"]*)"`)
	negative = regexp.MustCompile(`(^| )-(\d)`)
)

// EscapeLaTeX returns the LaTeX for plain text.
func EscapeLaTeX(text string) string {
	text = quoted.ReplaceAllString(format.Printable(text), "``$1''")
	var out strings.Builder
	previous := ' '
	for _, char := range norm.NFC.String(text) {
		if char == '-' && previous == '-' { // Two would make a dash.
			out.WriteString("{}")
		}
		out.WriteString(escapeCharacter(char))
		previous = char
	}
	return out.String()
}

func escapeCharacter(char rune) string {
	if escaped, special := latexCharacters[char]; special {
		return escaped
	}
	if inPDFLaTeX(char) {
		return string(char)
	}
	return `\ifdefined\Umathcode ` + string(char) + `\else?\fi{}` // Only XeLaTeX and LuaLaTeX can set it.
}

// inPDFLaTeX reports whether pdfLaTeX sets a character without any package: ASCII, and most European letters.
func inPDFLaTeX(char rune) bool {
	const (
		ownLetters   = "ßæÆœŒøØłŁ"
		commonMarks  = "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0327"
		lastEuropean = 'ž'
	)
	if char <= unicode.MaxASCII || strings.ContainsRune(ownLetters, char) {
		return true
	}
	parts := []rune(norm.NFD.String(string(char)))
	return char <= lastEuropean && len(parts) == 2 && strings.ContainsRune(commonMarks, parts[1])
}

// verbatim returns the LaTeX for a command line, inside \texttt, with every character as it is typed.
func verbatim(command string) string {
	return breakable(command, func(text string) string {
		var out strings.Builder
		for _, char := range text {
			switch {
			case char == '\'':
				out.WriteString(`{\fontencoding{OT1}\fontfamily{cmtt}\selectfont\symbol{13}}`) // An upright one.
			case char == '-':
				out.WriteString(`\mbox{-}`)
			case strings.ContainsRune("\\{}$&#%_^~<>|\"`", char):
				fmt.Fprintf(&out, `\symbol{%d}`, char)
			default:
				out.WriteString(escapeCharacter(char))
			}
		}
		return out.String()
	})
}
