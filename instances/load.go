package instances

import (
	"fmt"
	"path/filepath"
	"strings"

	"github.com/antscope/antscope/instances/internal/text"
	"github.com/antscope/antscope/internal/base/datadir"
	"github.com/antscope/antscope/internal/base/suggest"
)

// Reading says how a file was read. What does not apply is empty, as all of it is for a built-in instance.
type Reading struct {
	Format   string `json:"format,omitempty"` // "TSPLIB", "points" or "matrix".
	Encoding string `json:"encoding,omitempty"`
	Gzip     bool   `json:"gzip,omitempty"`
	// Separator names what stands between the cells of a table, such as "comma".
	Separator    string `json:"separator,omitempty"`
	DecimalComma bool   `json:"decimal_comma,omitempty"`
	// Columns has the role of each column of a table of points, as --columns would give them.
	Columns string `json:"columns,omitempty"`
}

// Reading returns how the instance's file was read.
func (in *Instance) Reading() Reading { return in.reading }

// Load returns the instance that source names. That is the path of a file, "-" for standard input,
// a built-in such as "europe" or "random:500", or a bare name such as "kroC100", which is looked up
// under the folder in the environment variable ANTSCOPE_DATA. A file's content tells whether it is
// in TSPLIB form, a table of points or a distance matrix. It may be packed with gzip.
func Load(source string, options Options) (*Instance, error) {
	if err := options.check(); err != nil {
		return nil, err
	}
	in, path, err := open(source, options)
	if err != nil {
		return nil, err
	}
	declared := in.metric
	if err := in.apply(options); err != nil {
		return nil, fmt.Errorf("%s: %w", describe(source), err)
	}
	if path != "" && in.metric == declared && in.isRoundTrip() && in.reading.Format == "TSPLIB" {
		path = filepath.Join(filepath.Dir(path), datadir.Stem(path)+".opt.tour")
		if in.readOptimalTour(path); in.optimalTour == nil {
			in.readOptimalTour(path + ".gz")
		}
	}
	return in, nil
}

// apply finishes an instance that has been read.
func (in *Instance) apply(o Options) error {
	if o.Columns != "" && in.reading.Separator == "" {
		return optionErrorf("it is not a table, so it has no columns to choose; leave out --columns")
	}
	if o.Metric != "" {
		if err := in.overrideMetric(o.Metric); err != nil {
			return err
		}
	}
	in.lookUpOptimum()
	in.warnAboutMetric()
	in.warnAboutMatrix()
	return in.applyGoal(o)
}

// open returns the instance and the path of its file, if it has one. A built-in
// name always means the built-in, so that a command means the same in any folder.
func open(source string, o Options) (in *Instance, path string, err error) {
	if in, ok, err := makeBuiltin(source); ok {
		return in, "", err
	}
	name := "stdin"
	if source != "-" {
		if path, err = locate(source); err != nil {
			return nil, "", err
		}
		source, name = path, text.Name(datadir.Stem(path))
	}
	file, err := text.Read(source)
	if err == nil {
		in, err = parse(name, file, o)
	}
	if err != nil {
		return nil, "", fmt.Errorf("%s: %w", describe(source), err)
	}
	return in, path, nil
}

func parse(name string, file text.File, o Options) (in *Instance, err error) {
	if isTSPLIB(file.Text) {
		in, err = parseTSPLIB(name, file.Text, o)
	} else {
		in, err = parseTable(name, file.Text, o)
	}
	if err != nil {
		return nil, err
	}
	in.reading.Encoding, in.reading.Gzip = file.Encoding, file.Packed
	if file.Guessed && in.names != nil {
		in.note("the file is not UTF-8, so its names are read as %s; if they look wrong, save it as UTF-8", file.Encoding)
	}
	return in, nil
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
