package found

import (
	"errors"

	"github.com/antscope/antscope/instances/internal/text"
	"github.com/antscope/antscope/internal/base/lineset"
)

// Advice is a value for --columns or --lines with which a refused file might be read.
// It is shown only after it has been tried.
type Advice struct {
	Columns string
	Lines   lineset.Set
	If      string // When it is right, as in "if those are x and y". It may be empty.
}

// An AdviceError is a refusal with advice, the likeliest first.
type AdviceError struct {
	error
	Advice []Advice
}

func (e AdviceError) Unwrap() error { return e.error }

// Advise adds advice to an error.
func Advise(err error, advice ...Advice) error { return AdviceError{err, advice} }

// A Table shows how the lines of a file are split into cells. It has all of them, whatever --lines chooses.
type Table struct {
	Len       int
	Row       func(i int) (text.Line, []string)
	Separator string
	Read      lineset.Range // The lines that the cities were read from.
	// Sheets are the values for --columns that choose among the sheets of a workbook or the lists of
	// a JSON object. Sheet is that of this table.
	Sheets []string
	Sheet  string
}

// A TableError is the refusal of a table.
type TableError struct {
	error
	Table *Table
}

func (e TableError) Unwrap() error { return e.error }

// Attach gives a table to the result of reading it.
func (t *Table) Attach(c *Cities, err error) (*Cities, error) {
	if err != nil {
		return nil, TableError{err, t}
	}
	c.Table = t
	t.Read = c.Read
	return c, nil
}

// TableOf returns the table that is attached to a result, or nil.
func TableOf(c *Cities, err error) *Table {
	if refusal, ok := errors.AsType[TableError](err); ok {
		return refusal.Table
	}
	if c == nil {
		return nil
	}
	return c.Table
}
