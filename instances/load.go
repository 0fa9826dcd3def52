package instances

import (
	"cmp"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/antscope/antscope/instances/internal/columns"
	"github.com/antscope/antscope/instances/internal/found"
	"github.com/antscope/antscope/instances/internal/text"
	"github.com/antscope/antscope/internal/base/datadir"
	"github.com/antscope/antscope/internal/base/suggest"
)

// Reading says how a file was read. What does not apply is empty, as all of it is for a built-in instance.
type Reading struct {
	// Format is the shape of a table, which is "points", "matrix" or "roads",
	// or else the name of a format such as "TSPLIB" or "GPX".
	Format   string `json:"format,omitempty"`
	Encoding string `json:"encoding,omitempty"`
	Gzip     bool   `json:"gzip,omitempty"`
	// Separator names what stands between the cells of a table, such as "comma".
	Separator    string `json:"separator,omitempty"`
	DecimalComma bool   `json:"decimal_comma,omitempty"`
	// Columns has the role of each column of a table of points or roads, as --columns would give them.
	Columns string `json:"columns,omitempty"`
	// Evidence says what in the file shows that this is the right reading.
	Evidence []string `json:"evidence,omitempty"`
}

// Reading returns how the instance's file was read.
func (in *Instance) Reading() Reading {
	r := in.reading
	r.Evidence = slices.Clone(r.Evidence)
	return r
}

// Load returns the instance that source names. That is the path of a file, "-" for standard input,
// a built-in such as "europe" or "random:500", or a bare name such as "kroC100", which is looked up
// under the folder in the environment variable ANTSCOPE_DATA. A file's content tells its format, of which
// docs/formats.md has the list: TSPLIB, tables of points, distances or roads, JSON, maps and workbooks.
// It may be packed with gzip.
func Load(source string, options Options) (*Instance, error) {
	if err := options.check(); err != nil {
		return nil, err
	}
	file, err := Open(source)
	if err != nil {
		return nil, err
	}
	attempt := file.Try(options)
	return attempt.Instance, attempt.Err
}

// A File is the content of what [Load] would read, which can be tried with different options.
type File struct {
	source  string // As it was given.
	path    string // Empty for standard input.
	name    string
	content text.File
}

// Open reads what a source names, as [Load] does, but does not yet look for cities in it.
// A built-in name always means the built-in, so that a command means the same in any folder.
func Open(source string) (f *File, err error) {
	f = &File{source: source, name: "stdin"}
	if _, isBuiltin := builtinNamed(source); isBuiltin {
		return f, nil
	}
	if source != "-" {
		if f.path, err = locate(source); err != nil {
			return nil, err
		}
		f.name = text.Name(datadir.Stem(f.path))
	}
	if f.content, err = text.Read(cmp.Or(f.path, source)); err != nil {
		return nil, fmt.Errorf("%s: %w", describe(cmp.Or(f.path, source)), err)
	}
	return f, nil
}

// read returns the instance in the file.
// It also returns the file's table, if it is one, whether or not that is refused.
func (f *File) read(o Options) (in *Instance, table *found.Table, err error) {
	if err := o.check(); err != nil {
		return nil, nil, err
	}
	if builtin, named := builtinNamed(f.source); named {
		if in, err = builtin.instance(f.source); err != nil {
			return nil, nil, err
		}
	} else if in, err = parse(f.name, f.content, o); err != nil {
		return nil, found.TableOf(nil, err), fmt.Errorf("%s: %w", describe(cmp.Or(f.path, f.source)), err)
	}
	if in.source != nil {
		table = in.source.table
	}
	declared := in.metric
	if err := in.apply(o); err != nil {
		return nil, table, fmt.Errorf("%s: %w", describe(f.source), err)
	}
	isAsPublished := in.metric == declared && o.Metric != shortestWays && in.isRoundTrip()
	if f.path != "" && isAsPublished && in.reading.Format == "TSPLIB" {
		path := filepath.Join(filepath.Dir(f.path), datadir.Stem(f.path)+".opt.tour")
		in.readOptimalTour(path)
		if in.optimalTour == nil {
			in.readOptimalTour(path + ".gz")
		}
	}
	return in, table, nil
}

// apply finishes an instance that has been read.
func (in *Instance) apply(o Options) error {
	if o.Columns+o.Lines != "" && in.reading.Format == "" {
		return optionError{columns.ErrNoTable}
	}
	if o.Metric != "" {
		if err := in.overrideMetric(o.Metric); err != nil {
			return err
		}
	}
	in.lookUpOptimum()
	in.warnAboutMetric()
	in.warnAboutPlaces()
	in.warnAboutMatrix()
	if err := in.applyGoal(o); err != nil {
		return err
	}
	if err := in.Solvable(); err != nil {
		in.note("%v", err)
	}
	return nil
}

// locate returns the file that source names, or an error that suggests another name.
func locate(source string) (string, error) {
	if path, ok := datadir.Find(source); ok {
		return path, nil
	}
	known := datadir.Beside(source)
	bare := filepath.Base(source) == source
	if bare {
		for _, path := range datadir.Files() {
			known = append(known, datadir.Stem(path))
		}
		_, size, _ := strings.Cut(source, ":")
		for _, b := range builtins {
			known = append(known, strings.Replace(b.Name, ":N", ":"+size, 1))
		}
	}
	hint := "check the path"
	if name, ok := suggest.Nearest(filepath.Base(source), known); ok {
		hint = "did you mean " + filepath.Join(filepath.Dir(source), name) + "?"
	} else if bare {
		hint = "give a path, or a name from `antscope list`; bare names are looked up under $" + datadir.Variable
	}
	return "", fmt.Errorf("%s: no such file or built-in instance; %s", source, hint)
}

func describe(path string) string {
	if path == "-" {
		return "standard input"
	}
	return path
}
