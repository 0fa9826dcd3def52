package lesson

import (
	"bytes"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/yuin/goldmark/ast"

	"github.com/antscope/antscope/internal/base/suggest"
)

const mostChoices = 4

// A reader makes a lesson of a tree of Markdown.
type reader struct {
	lesson  Lesson
	checker checker
	source  []byte

	headingLine  int  // That of the step being read.
	afterTry     bool // Whether that step's try block has been read.
	rightChoices int  // How many of its choices are marked as right.
}

// Parse reads a lesson, and checks every command in it. Instance files are looked for in folder first.
func Parse(text, folder string) (*Lesson, error) {
	text = strings.TrimPrefix(text, "\ufeff")
	text = strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(text)
	lines := strings.Split(text, "\n")
	r := reader{checker: checker{folder: folder}}
	headerLines, err := r.readHeader(lines)
	if err != nil {
		return nil, err
	}
	clear(lines[:headerLines]) // Empty lines keep the numbers of the others.
	unindent(lines)
	r.source = []byte(strings.Join(lines, "\n") + "\n")
	for node := range children(parseMarkdown(r.source)) {
		if err := r.readTopBlock(node); err != nil {
			return nil, err
		}
	}
	if r.headingLine == 0 {
		return nil, atLine(headerLines+1, errors.New("the lesson has no steps; start each with a heading, `## Title`"))
	}
	if err := r.endStep(); err != nil {
		return nil, err
	}
	return &r.lesson, nil
}

// atLine adds the number of a line to an error, if there is one.
func atLine(line int, err error) error {
	if err == nil {
		return nil
	}
	return fmt.Errorf("line %d: %w", line, err)
}

// lineAt returns the number of the line that has a byte of the source.
func (r *reader) lineAt(offset int) int {
	return 1 + bytes.Count(r.source[:max(offset, 0)], []byte("\n"))
}

// step returns the step being read. What comes before the first heading is a step with the lesson's title.
func (r *reader) step() *Step {
	if r.lesson.Steps == nil {
		r.lesson.Steps = []Step{{Title: r.lesson.Title}}
	}
	return &r.lesson.Steps[len(r.lesson.Steps)-1]
}

func (r *reader) readTopBlock(node ast.Node) error {
	heading, isHeading := node.(*ast.Heading)
	switch {
	case isHeading && heading.Level == 1 && r.lesson.Steps == nil: // The header has the title already.
		return nil
	case isHeading && heading.Level == 2:
		return r.startStep(heading)
	default:
		return r.readBlock(node, &margin{})
	}
}

func (r *reader) startStep(heading *ast.Heading) error {
	if err := r.endStep(); err != nil {
		return err
	}
	r.lesson.Steps = append(r.lesson.Steps, Step{Title: plainText(heading, r.source)})
	r.headingLine = r.lineAt(heading.Pos())
	r.afterTry = false
	r.rightChoices = 0
	return nil
}

func (r *reader) endStep() error {
	if r.lesson.Steps != nil && r.step().Choices != nil && r.rightChoices != 1 {
		err := errors.New("this step's question needs exactly one right choice, marked `- [x]`")
		return atLine(max(r.headingLine, 1), err)
	}
	return nil
}

var choiceMark = regexp.MustCompile(`^\[([ xX])\] +\S`)

// choiceIn returns the paragraph of an item of a list, if that item is a choice.
func (r *reader) choiceIn(item ast.Node) (paragraph ast.Node, isChoice bool) {
	first := item.FirstChild()
	if first == nil || first.Kind() != ast.KindParagraph && first.Kind() != ast.KindTextBlock {
		return nil, false
	}
	return first, choiceMark.Match(first.Lines().Value(r.source))
}

// readChoice takes the lines of a choice. From the first that is not indented, they are the step's text.
func (r *reader) readChoice(paragraph ast.Node) error {
	step := r.step()
	lines := paragraph.Lines()
	if r.afterTry || len(step.Choices) == mostChoices {
		return atLine(r.lineAt(lines.At(0).Start), errors.New("a step has up to four choices, before its ```try block"))
	}
	end := len(r.source)
	for i := lines.Len() - 1; i > 0; i-- {
		if start := lines.At(i).Start; r.source[start-1] == '\n' {
			end = start
		}
	}
	pieces := piecesOf(paragraph, r.source)
	count := slices.IndexFunc(pieces, func(p piece) bool { return p.offset >= end })
	if count < 0 {
		count = len(pieces)
	}
	mark, choice, _ := strings.Cut(joinPieces(pieces[:count]), "]")
	if mark != "[ " {
		step.Answer = len(step.Choices)
		r.rightChoices++
	}
	step.Choices = append(step.Choices, strings.TrimSpace(choice))
	return r.addPieces(Paragraph, pieces[count:], &margin{})
}

var commandWord = regexp.MustCompile(`"[^"]*"|\S+`)

// readFenced reads a fenced block, which has commands or else is code to show.
func (r *reader) readFenced(block *ast.FencedCodeBlock, m *margin) error {
	firstLine := r.lineAt(block.Pos())
	code := string(block.Lines().Value(r.source))
	name := string(block.Language(r.source))
	var err error
	if name == "setup" || name == "try" {
		err = r.readCommands(name, code, firstLine)
	} else {
		err = atLine(firstLine, checkCodeName(name, code))
		r.addCode(Spans{{Text: code}}, m)
	}
	if err == nil && !r.isClosed(block) {
		return atLine(firstLine, errNeverClosed)
	}
	return err
}

var errNeverClosed = errors.New("this block is never closed; end it with ```")

// isClosed reports whether a block ends with a fence of its own, and not with that of a later block of commands.
func (r *reader) isClosed(block *ast.FencedCodeBlock) bool {
	lines := strings.Split(string(r.source[block.Pos():]), "\n")
	count := block.Lines().Len()
	if count+1 >= len(lines) {
		return false
	}
	closing := strings.Trim(lines[count+1], " \t>")
	opensCommands := func(line string) bool { return line == closing+"setup" || line == closing+"try" }
	isFence := closesFence(closing, "```") || closesFence(closing, "~~~")
	return isFence && !slices.ContainsFunc(lines[1:count+1], opensCommands)
}

// checkCodeName refuses a block of commands whose name is mistyped, which would otherwise be shown and not run.
func checkCodeName(name, code string) error {
	words := strings.Fields(code)
	meant, isClose := suggest.Nearest(name, []string{"setup", "try"})
	if isClose && len(name) >= 3 && name != "txt" && len(words) > 0 && slices.Contains(verbs, Verb(words[0])) {
		return fmt.Errorf("did you mean ```%s? To show these lines and not run them, write ```text", meant)
	}
	return nil
}

func (r *reader) readCommands(name, code string, fenceLine int) error {
	step := r.step()
	if r.afterTry || name == "setup" && step.Setup != nil {
		return atLine(fenceLine, errors.New("a step has at most one ```setup block, and then at most one ```try block"))
	}
	commands := &step.Setup
	if name == "try" {
		commands = &step.Try
		r.afterTry = true
	}
	for i, line := range strings.Split(code, "\n") {
		if strings.HasPrefix(line, "## ") || strings.HasPrefix(line, "```") {
			return atLine(fenceLine, errNeverClosed)
		}
		words := commandWord.FindAllString(line, -1)
		if words == nil {
			continue
		}
		for w := range words {
			words[w] = strings.Trim(words[w], `"`)
		}
		command, err := r.checker.command(words)
		if err != nil {
			return atLine(fenceLine+1+i, err)
		}
		*commands = append(*commands, command)
	}
	return nil
}
