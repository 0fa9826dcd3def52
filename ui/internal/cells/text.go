package cells

import (
	"strings"
	"unicode"

	"github.com/charmbracelet/x/ansi"
	"golang.org/x/text/unicode/norm"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/picture/ink"
)

// Text draws spans from a cell on, and returns the column after them. What does not fit ends in an ellipsis.
func (g Grid) Text(x, y int, spans ...ink.Span) int {
	for _, span := range spans {
		for _, char := range g.Spell(span.Text) {
			width := runeWidth(char)
			switch {
			case width == 0:
			case x+width > g.W:
				g.Put(g.W-1, y, '…', span.Style)
				return g.W
			case width == 1:
				g.Put(x, y, char, span.Style)
			case g.holds(x, y):
				g.Put(x, y, char, span.Style)
				g.Put(x+1, y, Covered, span.Style)
				g.Row(y)[x].Wide = true
			}
			x += width
		}
	}
	return x
}

// TextRight draws spans so that they end just before a column.
func (g Grid) TextRight(end, y int, spans ...ink.Span) { g.Text(end-g.Width(spans...), y, spans...) }

// Width returns how many cells spans take on this grid.
func (g Grid) Width(spans ...ink.Span) (width int) {
	for _, span := range spans {
		for _, char := range g.Spell(span.Text) {
			width += runeWidth(char)
		}
	}
	return width
}

// Wrap breaks text into lines of at most width cells.
func (g Grid) Wrap(text string, width int) []string {
	return format.Lines(g.Spell(text), width)
}

// Paragraph draws wrapped text from a row down, and returns the row after it.
func (g Grid) Paragraph(y int, span ink.Span) int {
	for _, line := range g.Wrap(span.Text, g.W) {
		g.Text(0, y, ink.Span{Text: line, Style: span.Style})
		y++
	}
	return y
}

func runeWidth(char rune) int {
	if char < 0x300 {
		return 1
	}
	return ansi.StringWidth(string(char))
}

// Spell returns text as this grid will show it.
func (g Grid) Spell(text string) string {
	text = format.Printable(text)
	if !g.ASCII {
		return norm.NFC.String(text)
	}
	text = asciiWords.Replace(text)
	var out strings.Builder
	for _, char := range norm.NFD.String(text) {
		if !unicode.Is(unicode.Mn, char) {
			out.WriteString(toASCII(char))
		}
	}
	return out.String()
}

func toASCII(char rune) string {
	if char <= '~' {
		return string(char)
	}
	if text, ok := asciiForms[char]; ok {
		return text
	}
	return "?"
}

// asciiWords comes before asciiForms. A dot between spaces separates, and any other multiplies.
var asciiWords = strings.NewReplacer(" · ", " - ", "·", "*", "↑↓←→", "arrows", "←→↑↓", "arrows")

var asciiForms = map[rune]string{
	'α': "alpha", 'β': "beta", 'γ': "gamma", 'δ': "delta", 'η': "eta", 'λ': "lambda", 'ξ': "xi", 'ρ': "rho", 'τ': "tau",
	'─': "-", '━': "=", '│': "|", '┊': ":", '╌': "-",
	'╭': "+", '╮': "+", '╰': "+", '╯': "+", '└': "+", '┤': "+", '├': "+", '┬': "+",
	'•': "o", '●': "O", '·': "-", '∙': ".", '…': "~", '×': "x", '–': "-", '−': "-",
	'▶': ">", '▸': ">", '‖': "||", '■': "#", '█': "#",
	'→': "->", '←': "<-", '↑': "^", '↓': "v", '▾': "v", '≤': "<=", '≥': ">=",
	'Δ': "d", '²': "^2", '✓': "*", '✗': "x", '◆': "@", '○': "o", '┼': "+", '░': ".", '▒': ":", '▓': "%", '◀': "<",
	'▀': "=", '▄': "=", '┃': "|", '╵': "'", '◇': "*",
}
