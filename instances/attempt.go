package instances

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/antscope/antscope/instances/internal/found"
	"github.com/antscope/antscope/instances/internal/text"
	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/base/lineset"
	"github.com/antscope/antscope/internal/base/shell"
)

// An Attempt is what came of reading a [File] with some options.
type Attempt struct {
	// Instance and Err are what [Load] returns.
	Instance *Instance
	Err      error
	// Doubts are those notes of the instance which say that its table could well be read in another way.
	Doubts []string
	// Advice has other options, the likeliest first, with which a refused file has been read. Err names them too.
	Advice []Options
	// Table is nil unless the file is a table.
	Table *Table

	options Options
}

// IsUnclear reports whether the user should be asked how to read a table: it is refused for no fault of the options,
// or it is in doubt and the options say nothing of how to read it.
func (a Attempt) IsUnclear() bool {
	if a.Err != nil {
		return a.Table != nil && !errors.Is(a.Err, ErrOption)
	}
	return a.Table != nil && a.Doubts != nil && a.options.Columns+a.options.Lines+a.options.Metric == ""
}

// A Table shows how the lines of a file are split into cells. It has all that are not empty or comments,
// whichever [Options.Lines] chooses. It is not safe for concurrent use.
type Table struct {
	// Unit is what the numbers of the rows count: "line", "row" in a workbook, or "entry" in JSON.
	Unit string
	// Separator names what stands between the cells of a text, such as "comma".
	Separator string
	// Fault is the number of the line at which the table was refused, or 0.
	Fault int
	// First and Last are the numbers of the lines from which cities or distances were read, or 0.
	First, Last int
	// Sheets has a value of [Options.Columns] for each sheet of a workbook or list in JSON, if there are several.
	// Sheet is that of this table.
	Sheets []string
	Sheet  string

	rows *found.Table
}

// Len returns the number of rows.
func (t *Table) Len() int { return t.rows.Len }

// Row returns the number that a row has in the file, and its cells, made safe to print.
// The keys of JSON objects are a row with the number 0.
func (t *Table) Row(i int) (number int, cells []string) {
	line, cells := t.rows.Row(i)
	for column, cell := range cells {
		cells[column] = text.Name(cell)
	}
	return line.Number, cells
}

// source is what an instance knows of its table while it is being read.
type source struct {
	table  *found.Table
	lines  []int // The line of each city, or nil.
	doubts []string
}

func (s *source) lineOf(city int) (line text.Line, known bool) {
	if s == nil || s.table == nil || s.lines == nil {
		return line, false
	}
	line, _ = s.table.Row(0)
	line.Number = s.lines[city]
	return line, true
}

// Try reads the file with some options. If that fails, it looks for options that do read it.
func (f *File) Try(o Options) (a Attempt) {
	a.options = o
	var rows *found.Table
	a.Instance, rows, a.Err = f.read(o)
	if rows != nil && rows.Len > 0 {
		top, _ := rows.Row(0)
		a.Table = &Table{
			Unit:      top.Unit.String(),
			Separator: rows.Separator,
			First:     rows.Read.First,
			Last:      rows.Read.Last,
			Sheets:    rows.Sheets,
			Sheet:     rows.Sheet,
			rows:      rows,
		}
	}
	if a.Err == nil {
		if a.Instance.source != nil {
			a.Doubts = a.Instance.source.doubts
			a.Instance.source = nil // It holds the whole file.
		}
		return a
	}
	if fault, ok := errors.AsType[text.LineError](a.Err); ok && a.Table != nil {
		a.Table.Fault = fault.Line.Number
	}
	if !errors.Is(a.Err, ErrOption) {
		f.advise(&a, o)
	}
	return a
}

// maxAdvised is the size of a file up to which all advice is tried. Beyond it, only the likeliest is.
const maxAdvised = 8 << 20

// advise tries the advice of a refusal, and adds to the error what has read the file.
func (f *File) advise(a *Attempt, o Options) {
	refusal, _ := errors.AsType[found.AdviceError](a.Err)
	candidates := refusal.Advice
	isLarge := len(f.content.Text) > maxAdvised
	if isLarge {
		candidates = candidates[:min(len(candidates), 1)]
	}
	var offers []string
	try := func(advice found.Advice, fewestCities int) bool {
		other, flag := withAdvice(o, advice)
		in, _, err := f.read(other)
		if err != nil || in.size < fewestCities || slices.Contains(a.Advice, other) {
			return false
		}
		if advice.If == "" && advice.Lines != nil {
			advice.If = "(" + format.Count(in.size, "city", "cities") + ")"
		}
		a.Advice = append(a.Advice, other)
		offers = append(offers, strings.TrimSpace(flag+" "+advice.If))
		return true
	}
	for _, advice := range candidates {
		try(advice, 1)
	}
	if offers == nil && a.Table != nil && !isLarge {
		for _, lines := range a.Table.likelyLines(o) {
			if try(found.Advice{Lines: lines}, 3) {
				break
			}
		}
	}
	if offers != nil {
		a.Err = fmt.Errorf("%w; it can be read with %s", a.Err, strings.Join(offers, ", or with "))
	}
}

// withAdvice returns options that follow some advice, and the flag that says so. A choice of sheet is kept.
func withAdvice(o Options, advice found.Advice) (_ Options, flag string) {
	if advice.Lines != nil {
		o.Lines = advice.Lines.String()
		return o, "--lines " + o.Lines
	}
	items := []string{advice.Columns}
	for item := range strings.SplitSeq(o.Columns, ",") {
		key, _, isPair := strings.Cut(item, "=")
		if isPair && !strings.Contains(","+advice.Columns, ","+key+"=") {
			items = append(items, item)
		}
	}
	o.Columns = strings.Join(items, ",")
	return o, "--columns " + shell.Join(o.Columns)
}

// likelyLines returns choices of lines that may be a table: all but the faulty one, the longest
// stretch of rows with as many cells, perhaps with a header, and those on either side of the fault.
func (t *Table) likelyLines(o Options) (choices []lineset.Set) {
	chosen, _ := lineset.Parse(o.Lines)
	without := func(first, last int) {
		if rest := chosen.Without(lineset.Range{First: first, Last: last}); len(rest) > 0 {
			choices = append(choices, rest)
		}
	}
	if t.Fault > 0 {
		without(t.Fault, t.Fault)
	}
	if chosen == nil {
		first, last := t.longestStretch()
		choices = append(choices, lineset.Set{{First: max(first, 1), Last: max(last, 1)}})
	}
	if t.Fault > 0 {
		without(t.Fault, lineset.End)
	}
	return choices
}

// longestStretch returns the first and the last line of the most rows in a row that have as many filled cells.
// They start one line earlier if that has no numbers, as a header has none.
func (t *Table) longestStretch() (first, last int) {
	var start, length, longest, previous, previousWidth int
	previousIsHeader := false
	for i := range t.Len() {
		line, cells := t.rows.Row(i)
		cells = slices.DeleteFunc(cells, func(cell string) bool { return cell == "" })
		if len(cells) != previousWidth || line.Number > previous+1 {
			start = line.Number
			length = 0
			if previousIsHeader && line.Number == previous+1 {
				start = previous
			}
		}
		length++
		if length > longest {
			first = start
			last = line.Number
			longest = length
		}
		previous = line.Number
		previousWidth = len(cells)
		previousIsHeader = !slices.ContainsFunc(cells, text.IsNumber)
	}
	return first, last
}
