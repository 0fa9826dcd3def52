package lesson

import (
	"bytes"
	"regexp"
	"strings"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/extension"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"
)

// parseMarkdown reads CommonMark with tables. It leaves out underlined headings and blocks of HTML other than
// comments, so that in a released lesson they start no step and hide none.
func parseMarkdown(source []byte) ast.Node {
	blocks := parser.WithBlockParsers(
		util.Prioritized(parser.NewThematicBreakParser(), 200),
		util.Prioritized(parser.NewListParser(), 300),
		util.Prioritized(parser.NewListItemParser(), 400),
		util.Prioritized(parser.NewCodeBlockParser(), 500),
		util.Prioritized(parser.NewATXHeadingParser(), 600),
		util.Prioritized(parser.NewFencedCodeBlockParser(), 700),
		util.Prioritized(parser.NewBlockquoteParser(), 800),
		util.Prioritized(commentParser{parser.NewHTMLBlockParser()}, 900),
		util.Prioritized(parser.NewParagraphParser(), 1000),
	)
	return parser.NewParser(
		blocks,
		parser.WithInlineParsers(parser.DefaultInlineParsers()...),
		parser.WithParagraphTransformers(parser.DefaultParagraphTransformers()...),
		parser.WithParagraphTransformers(util.Prioritized(extension.NewTableParagraphTransformer(), 200)),
		parser.WithASTTransformers(util.Prioritized(extension.NewTableASTTransformer(), 0)),
	).Parse(text.NewReader(source))
}

// A commentParser opens a block of HTML only at a comment that has its lines to itself.
type commentParser struct{ parser.BlockParser }

var textAfterComment = regexp.MustCompile(`-->\s*\S`)

func (p commentParser) Open(parent ast.Node, reader text.Reader, context parser.Context) (ast.Node, parser.State) {
	line, _ := reader.PeekLine()
	if !bytes.HasPrefix(bytes.TrimSpace(line), []byte("<!--")) || textAfterComment.Match(line) {
		return nil, parser.NoChildren
	}
	return p.BlockParser.Open(parent, reader, context)
}

var (
	structuralLine = regexp.MustCompile("^(## |[-*] \\[[ xX]\\] |```(setup|try)$)")
	openingFence   = regexp.MustCompile("^(?:[-*+] +|\\d+[.)] +)?(?:(`{3,})[^`]*|(~{3,}).*)$")
)

// unindent removes the indentation of steps' headings, of choices and of blocks of commands.
// The format has always ignored it, where Markdown would see code or the content of a list.
func unindent(lines []string) {
	fence := ""         // That of the fenced block which the line is in.
	inCommands := false // Whether that block has commands.
	for i, line := range lines {
		trimmed := strings.TrimSpace(line)
		isStructural := fence == "" && structuralLine.MatchString(trimmed)
		if isStructural || inCommands {
			lines[i] = trimmed
		}
		if fence != "" && closesFence(trimmed, fence) {
			fence = ""
			inCommands = false
		} else if match := openingFence.FindStringSubmatch(trimmed); fence == "" && match != nil {
			fence = match[1] + match[2]
			inCommands = isStructural
		}
	}
}

func closesFence(line, fence string) bool {
	return strings.HasPrefix(line, fence) && strings.Trim(line, fence[:1]) == ""
}
