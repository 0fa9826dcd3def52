package program

import (
	"fmt"
	"slices"
	"strings"
	"sync"
	"unicode/utf8"

	"github.com/charmbracelet/x/ansi"

	"github.com/antscope/antscope/internal/base/format"
)

// The limits of a log.
const (
	longestLogLine = 1000 // Bytes.
	keptLines      = 1000
	keptWarnings   = 20
	echoedLines    = 10_000
)

// Kind says where a line of a log comes from.
type Kind int

// The kinds.
const (
	Output      Kind = iota // The program's standard output.
	ErrorOutput             // Its standard error.
	Warning                 // antscope.
)

// A Line is plain text, without escape codes or other control characters.
type Line struct {
	Kind Kind
	Text string

	topic string
}

// A Log holds the end of what a program has printed, and the warnings about it. It is safe for concurrent use.
type Log struct {
	mutex    sync.Mutex
	lines    []Line // As they came; they are made plain when they are looked at, which in a flood few are.
	count    int
	warnings []Line
	topics   []string // Those that have been warned of.
	echo     func(Line)
}

// NewLog returns an empty log.
// Unless echo is nil, it is called with each line, up to a limit, and with each kind of warning.
func NewLog(echo func(Line)) *Log { return &Log{echo: echo} }

func (l *Log) add(kind Kind, raw rawLine) {
	text := raw.text
	if raw.cut || len(text) > longestLogLine {
		end := min(len(text)-1, longestLogLine)
		for end > longestLogLine-utf8.UTFMax && !utf8.RuneStart(text[end]) {
			end--
		}
		text = append(text[:end:end], "..."...)
	}
	l.keep(Line{Kind: kind, Text: string(text)})
}

// warn adds a warning, unless there has been one on its topic. The topic "" is always new.
func (l *Log) warn(topic, message string, args ...any) {
	l.mutex.Lock()
	old := slices.Contains(l.topics, topic)
	if !old && topic != "" {
		l.topics = append(l.topics, topic)
	}
	l.mutex.Unlock()
	if !old {
		l.keep(Line{Warning, fmt.Sprintf(message, args...), topic})
	}
}

// withdraw takes back the warnings on some topics, once they no longer hold.
func (l *Log) withdraw(topics ...string) {
	l.mutex.Lock()
	defer l.mutex.Unlock()
	stale := func(line Line) bool { return slices.Contains(topics, line.topic) }
	if slices.ContainsFunc(l.warnings, stale) {
		l.lines = slices.DeleteFunc(l.lines, stale)
		l.warnings = slices.DeleteFunc(l.warnings, stale)
	}
}

// Fail adds the error that a program has ended with, after any of its output that the error quotes and the log lacks.
func (l *Log) Fail(err error) {
	cause, quoted, _ := strings.Cut(err.Error(), "\n")
	quotes := strings.Split(quoted, "\n  ")[1:]
	isLastQuote := func(line Line) bool { return line.Text == quotes[len(quotes)-1] }
	if len(quotes) > 0 && !slices.ContainsFunc(l.Last(len(quotes)), isLastQuote) {
		for _, text := range quotes {
			l.keep(Line{Kind: ErrorOutput, Text: text})
		}
	}
	l.warn("", "%s", cause)
}

func (l *Log) keep(line Line) {
	l.mutex.Lock()
	defer l.mutex.Unlock()
	l.count++
	l.lines = appendBounded(l.lines, line, keptLines)
	if line.Kind == Warning {
		l.warnings = appendBounded(l.warnings, line, keptWarnings)
	}
	if l.echo == nil {
		return
	}
	if l.count <= echoedLines || line.topic != "" {
		l.echo(line.plain())
	}
	if l.count == echoedLines+1 {
		l.echo(Line{Kind: Warning, Text: fmt.Sprintf("The log has passed %d lines, and the rest is left out.",
			echoedLines)})
	}
}

// appendBounded appends a line, and keeps at least the last so many, and at most twice that.
func appendBounded(lines []Line, line Line, most int) []Line {
	if len(lines) == 2*most {
		lines = slices.Delete(lines, 0, most)
	}
	return append(lines, line)
}

func (line Line) plain() Line {
	return Line{Kind: line.Kind, Text: format.Printable(ansi.Strip(string(decode([]byte(line.Text)))))}
}

// Last returns the latest lines, up to so many, the oldest first.
func (l *Log) Last(most int) []Line {
	l.mutex.Lock()
	defer l.mutex.Unlock()
	return plainEnd(l.lines, min(most, keptLines))
}

// Warnings returns the latest warnings, which no flood of other lines pushes out.
func (l *Log) Warnings() []Line {
	l.mutex.Lock()
	defer l.mutex.Unlock()
	return plainEnd(l.warnings, keptWarnings)
}

// ProtocolWarnings returns the warnings that may explain why an answer has not come.
func (l *Log) ProtocolWarnings() (texts []string) {
	l.mutex.Lock()
	defer l.mutex.Unlock()
	for _, line := range l.warnings {
		if line.topic == topicNotJSON {
			texts = append(texts, line.plain().Text)
		}
	}
	return texts
}

// topicNotJSON is that of the warning about a message that went to the log.
const topicNotJSON = "json"

func plainEnd(lines []Line, most int) (end []Line) {
	for _, line := range lines[max(len(lines)-most, 0):] {
		end = append(end, line.plain())
	}
	return end
}

// Count returns how many lines there have been.
func (l *Log) Count() int {
	l.mutex.Lock()
	defer l.mutex.Unlock()
	return l.count
}

func (l *Log) echoedAll() bool { return l.echo != nil && l.Count() <= echoedLines }
