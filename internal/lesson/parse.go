package lesson

import (
	"errors"
	"fmt"
	"regexp"
	"strconv"
	"strings"
)

const formatVersion = 2

var (
	choiceLine  = regexp.MustCompile(`^[-*] \[([ xX])\] +(.+)$`)
	word        = regexp.MustCompile(`"[^"]*"|\S+`)
	placeholder = regexp.MustCompile(`\{([^{}]*)\}`)
	emphasis    = strings.NewReplacer("**", "", "`", "")
)

type parser struct {
	lesson  Lesson
	checker checker
	line    int

	block   *[]Command // The block being read, or nil.
	opened  int        // The line of that block's fence.
	tried   bool       // Whether the step's try block has been read.
	answers int
	heading int  // The line of the step's heading.
	joining bool // Whether the last line was text that this one may continue.
}

// Parse reads a lesson, and checks every command in it. Instance files are looked for in folder first.
func Parse(text, folder string) (*Lesson, error) {
	text = strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(strings.TrimPrefix(text, "\ufeff"))
	p := parser{checker: checker{folder: folder}}
	lines := strings.Split(text, "\n")
	err := p.header(lines)
	for err == nil && p.line < len(lines) {
		p.line++
		err = p.read(strings.TrimSpace(lines[p.line-1]))
	}
	if err == nil {
		err = p.endStep()
	}
	if err == nil && p.lesson.Steps == nil {
		err = errors.New("the lesson has no steps; start each with a heading, `## Title`")
	}
	if err != nil {
		return nil, fmt.Errorf("line %d: %w", p.line, err)
	}
	return &p.lesson, nil
}

func (p *parser) header(lines []string) error {
	const form = "a lesson starts with four lines: `---`, `version: 2`, `title: …` and `---`"
	version := 0
	for i, line := range lines {
		p.line = i + 1
		key, value, _ := strings.Cut(strings.TrimSpace(line), ":")
		value = strings.TrimSpace(value)
		switch {
		case i == 0 && key == "---":
		case i > 0 && key == "version":
			version, _ = strconv.Atoi(value)
			if version > formatVersion {
				return fmt.Errorf("the lesson has format version %d, and this antscope reads up to %d; upgrade antscope", version, formatVersion)
			}
		case i > 0 && key == "title":
			p.lesson.Title = strings.Trim(value, `"`)
		case i > 0 && key == "notation":
			if value != "textbook" && value != "paper" {
				return fmt.Errorf("the notation is textbook or paper, not %q", value)
			}
			p.lesson.Textbook = value == "textbook"
		case key == "---" && version >= 1 && p.lesson.Title != "":
			p.checker.version = version
			if p.lesson.Textbook {
				return p.checker.needsVersion2("the notation")
			}
			return nil
		default:
			return errors.New(form)
		}
	}
	return errors.New(form)
}

func (p *parser) step() *Step { return &p.lesson.Steps[len(p.lesson.Steps)-1] }

func (p *parser) read(line string) error {
	joining := p.joining
	p.joining = false
	switch {
	case line == "":
	case p.block != nil && line == "```":
		p.block = nil
	case strings.HasPrefix(line, "## "):
		if err := p.endStep(); err != nil {
			return err
		}
		p.lesson.Steps = append(p.lesson.Steps, Step{Title: emphasis.Replace(line[3:])})
		p.tried = false
		p.answers = 0
		p.heading = p.line
	case p.block != nil:
		words := word.FindAllString(line, -1)
		for i := range words {
			words[i] = strings.Trim(words[i], `"`)
		}
		command, err := p.checker.command(words)
		*p.block = append(*p.block, command)
		return err
	case p.lesson.Steps == nil:
		return errors.New("this comes before the first step; start a step with a heading, `## Title`")
	case line == "```setup" && p.step().Setup == nil && !p.tried:
		p.block = &p.step().Setup
		p.opened = p.line
	case line == "```try" && !p.tried:
		p.block = &p.step().Try
		p.opened = p.line
		p.tried = true
	case strings.HasPrefix(line, "```"):
		return errors.New("a step has at most one ```setup block, and then at most one ```try block")
	case choiceLine.MatchString(line):
		return p.choice(choiceLine.FindStringSubmatch(line))
	default:
		return p.text(line, joining)
	}
	return nil
}

func (p *parser) choice(match []string) error {
	s := p.step()
	if p.tried || len(s.Choices) == 4 {
		return errors.New("a step has up to four choices, before its ```try block")
	}
	if match[1] != " " {
		s.Answer = len(s.Choices)
		p.answers = p.answers + 1
	}
	s.Choices = append(s.Choices, emphasis.Replace(match[2]))
	return nil
}

func (p *parser) text(line string, joining bool) error {
	for _, match := range placeholder.FindAllStringSubmatch(line, -1) {
		if err := p.checker.checkMeasure(match[1]); err != nil {
			return err
		}
	}
	text := &p.step().Before
	separator := "\n"
	if p.tried {
		text = &p.step().After
	}
	if joining && !strings.HasPrefix(line, "- ") {
		separator = " "
	}
	*text = strings.TrimLeft(*text+separator+emphasis.Replace(line), "\n")
	p.joining = true
	return nil
}

func (p *parser) endStep() error {
	switch {
	case p.block != nil:
		p.line = p.opened
		return errors.New("this block is never closed; end it with ```")
	case p.lesson.Steps != nil && p.step().Choices != nil && p.answers != 1:
		p.line = p.heading
		return errors.New("this step's question needs exactly one right choice, marked `- [x]`")
	}
	return nil
}

// Fill returns a text with each {measure} replaced.
func Fill(text string, value func(measure string) string) string {
	return placeholder.ReplaceAllStringFunc(text, func(match string) string { return value(match[1 : len(match)-1]) })
}
