package lesson

import (
	"fmt"
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/util"
)

// A piece is a span within one line of the source, as it is written there: measures and escapes are not yet read.
type piece struct {
	Span
	offset int // Where in the source it starts.
}

// An inlineReader collects the pieces of a paragraph, a heading or a cell.
type inlineReader struct {
	source []byte
	pieces []piece
}

func piecesOf(block ast.Node, source []byte) []piece {
	r := inlineReader{source: source}
	r.readChildren(block, Span{})
	return r.pieces
}

// plainText returns the text of a block without its styles.
func plainText(block ast.Node, source []byte) string { return joinPieces(piecesOf(block, source)) }

func joinPieces(pieces []piece) string {
	var text strings.Builder
	for _, p := range pieces {
		text.WriteString(p.literal(p.Text).Text)
	}
	return text.String()
}

// add appends some text, to the last piece if that has the same style and line.
func (r *inlineReader) add(text string, style Span, offset int) {
	if count := len(r.pieces); count > 0 {
		last := &r.pieces[count-1]
		sameStyle := last.Emphasised == style.Emphasised && last.Code == style.Code
		sameLine := offset < last.offset || !strings.Contains(string(r.source[max(last.offset, 0):max(offset, 0)]), "\n")
		if sameStyle && sameLine {
			last.Text += text
			return
		}
	}
	style.Text = text
	r.pieces = append(r.pieces, piece{style, offset})
}

func (r *inlineReader) readChildren(parent ast.Node, style Span) {
	for node := range children(parent) {
		r.read(node, style)
	}
}

func (r *inlineReader) read(node ast.Node, style Span) {
	switch node := node.(type) {
	case *ast.Text:
		text := strings.ReplaceAll(string(node.Value(r.source)), "\n", " ")
		if node.HardLineBreak() {
			text += "\n"
		} else if node.SoftLineBreak() {
			text += " "
		}
		r.add(text, style, node.Segment.Start)
	case *ast.CodeSpan:
		style.Code = true
		r.readChildren(node, style)
	case *ast.Emphasis:
		r.readEmphasis(node, style)
	case *ast.Link:
		r.readChildren(node, style)
		r.add(" ("+string(node.Destination)+")", style, node.Pos())
	case *ast.Image:
		r.readChildren(node, style)
		r.add(" ("+string(node.Destination)+")", style, node.Pos())
	case *ast.AutoLink:
		r.add(string(node.Label(r.source)), style, node.Pos())
	case *ast.RawHTML: // In a lesson this is more often a word in angle brackets, such as <file>.
		if text := string(node.Segments.Value(r.source)); !strings.HasPrefix(text, "<!--") {
			r.add(strings.ReplaceAll(text, "\n", " "), style, node.Pos())
		}
	}
}

// readEmphasis takes an asterisk directly after a letter, a digit or a bracket for a product, as in 2*n*m.
func (r *inlineReader) readEmphasis(node *ast.Emphasis, style Span) {
	start := max(node.Pos(), 0)
	before, _ := utf8.DecodeLastRune(r.source[:start])
	afterFactor := unicode.IsLetter(before) || unicode.IsDigit(before) || strings.ContainsRune(")]}", before)
	if node.Level > 1 || !afterFactor {
		style.Emphasised = true
		r.readChildren(node, style)
		return
	}
	marker := string(r.source[start])
	r.add(marker, style, start)
	r.readChildren(node, style)
	r.add(marker, style, start)
}

// literal returns some of the piece's text as it is shown.
func (p piece) literal(text string) Span {
	span := p.Span
	span.Text = text
	if !p.Code {
		span.Text = string(util.UnescapePunctuations(util.ResolveEntityNames(util.ResolveNumericReferences([]byte(text)))))
	}
	return span
}

var (
	inBraces = regexp.MustCompile(`\{([a-z][a-z0-9.-]*)\}`)
	// notBeforeMeasure matches the end of a text after which a brace is escaped or belongs to TeX: \, L_ or \text.
	notBeforeMeasure = regexp.MustCompile(`(\\[a-zA-Z]*|[\pL}][_^])$`)
)

// findMeasures returns pieces as spans, with a span of its own for each measure.
func (r *reader) findMeasures(pieces []piece) (spans Spans, err error) {
	for _, p := range pieces {
		done := 0
		for _, match := range inBraces.FindAllStringIndex(p.Text, -1) {
			start := match[0]
			end := match[1]
			name := p.Text[start+1 : end-1]
			if notBeforeMeasure.MatchString(p.Text[:start]) {
				continue
			}
			if err := r.checker.checkMeasure(name); err != nil {
				if p.Code || !r.checker.resemblesMeasure(name) {
					continue
				}
				return nil, atLine(r.lineAt(p.offset), fmt.Errorf(`%w (for plain braces, write \{%s})`, err, name))
			}
			measure := p.Span
			measure.Text = name
			measure.Measure = true
			spans = append(spans, p.literal(p.Text[done:start]), measure)
			done = end
		}
		spans = append(spans, p.literal(p.Text[done:]))
	}
	return spans, nil
}
