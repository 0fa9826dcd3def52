package lesson

import (
	"errors"
	"fmt"
	"iter"
	"strings"
	"unicode/utf8"

	"github.com/yuin/goldmark/ast"
	tables "github.com/yuin/goldmark/extension/ast"
)

// A margin is what lists and quotations put before the rows of the next block. See [Block].
type margin struct {
	lead, indent string
	tight        bool
}

// afterBlock returns the margin for the blocks that follow one with this margin.
func (m margin) afterBlock() margin {
	return margin{lead: m.indent, indent: m.indent, tight: m.indent != ""}
}

func children(parent ast.Node) iter.Seq[ast.Node] {
	return func(yield func(ast.Node) bool) {
		child := parent.FirstChild()
		for child != nil && yield(child) {
			child = child.NextSibling()
		}
	}
}

// add appends a block to the text that is being read.
func (r *reader) add(block Block, m *margin) {
	block.Lead = m.lead
	block.Indent = m.indent
	block.Tight = m.tight
	*m = m.afterBlock()
	step := r.step()
	if r.afterTry {
		step.After = append(step.After, block)
	} else {
		step.Before = append(step.Before, block)
	}
}

func (r *reader) readBlock(node ast.Node, m *margin) error {
	switch node := node.(type) {
	case *ast.Paragraph, *ast.TextBlock:
		return r.addPieces(Paragraph, piecesOf(node, r.source), m)
	case *ast.Heading:
		return r.addPieces(Heading, piecesOf(node, r.source), m)
	case *ast.FencedCodeBlock:
		return r.readFenced(node, m)
	case *ast.CodeBlock:
		code := piece{Span{Text: string(node.Lines().Value(r.source)), Code: true}, node.Pos()}
		spans, err := r.findMeasures([]piece{code})
		r.addCode(spans, m)
		return err
	case *ast.Blockquote:
		return r.readWithin(node, "│ ", "│ ", m)
	case *ast.List:
		return r.readList(node, m)
	case *tables.Table:
		return r.readTable(node, m)
	case *ast.ThematicBreak:
		r.add(Block{Kind: Rule}, m)
	case *ast.HTMLBlock:
		if !strings.Contains(string(r.source[node.Pos():]), "-->") {
			return atLine(r.lineAt(node.Pos()), errors.New("this comment is never closed; end it with -->"))
		}
	}
	return nil
}

func (r *reader) addPieces(kind BlockKind, pieces []piece, m *margin) error {
	spans, err := r.findMeasures(pieces)
	if strings.TrimSpace(spans.String()) != "" {
		r.add(Block{Kind: kind, Spans: spans}, m)
	}
	return err
}

func (r *reader) addCode(spans Spans, m *margin) {
	for i := range spans {
		spans[i].Text = strings.ReplaceAll(spans[i].Text, "\t", "    ")
	}
	r.add(Block{Kind: Code, Spans: spans}, m)
}

// readWithin reads the blocks of a quotation or of an item, which widen the margin.
func (r *reader) readWithin(parent ast.Node, lead, indent string, outer *margin) error {
	inner := margin{lead: outer.lead + lead, indent: outer.indent + indent, tight: outer.tight}
	for node := range children(parent) {
		if err := r.readBlock(node, &inner); err != nil {
			return err
		}
	}
	*outer = outer.afterBlock()
	return nil
}

func (r *reader) readList(list *ast.List, m *margin) error {
	number := list.Start
	for item := range children(list) {
		bullet := "- "
		if list.IsOrdered() {
			bullet = fmt.Sprintf("%d%c ", number, list.Marker)
			number++
		}
		if err := r.readItem(item, bullet, m); err != nil {
			return err
		}
		m.tight = true
	}
	*m = m.afterBlock()
	return nil
}

func (r *reader) readItem(item ast.Node, bullet string, m *margin) error {
	paragraph, isChoice := r.choiceIn(item)
	if !isChoice {
		return r.readWithin(item, bullet, strings.Repeat(" ", utf8.RuneCountInString(bullet)), m)
	}
	if err := r.readChoice(paragraph); err != nil {
		return err
	}
	item.RemoveChild(item, paragraph)
	return r.readWithin(item, "", "", &margin{})
}

func (r *reader) readTable(table *tables.Table, m *margin) error {
	block := Block{Kind: Table}
	for _, alignment := range table.Alignments {
		block.AlignRight = append(block.AlignRight, alignment == tables.AlignRight)
	}
	for rowNode := range children(table) {
		var row Row
		for cell := range children(rowNode) {
			spans, err := r.findMeasures(piecesOf(cell, r.source))
			if err != nil {
				return err
			}
			row = append(row, spans)
		}
		block.Rows = append(block.Rows, row)
	}
	r.add(block, m)
	return nil
}
