package instances

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"github.com/antscope/antscope/internal/format"
	"github.com/antscope/antscope/internal/library"
	"github.com/antscope/antscope/internal/suggest"
)

// Load returns the instance that source names. That is the path of a TSPLIB
// file, "-" for standard input, a built-in such as "europe" or "random:500", or
// a bare name such as "kroC100", which is looked up under the folder in the
// environment variable ANTSCOPE_DATA.
func Load(source string, options Options) (*Instance, error) {
	if err := options.check(); err != nil {
		return nil, err
	}
	in, path, err := open(source)
	if err != nil {
		return nil, err
	}
	declared := in.metric
	if options.Metric != "" {
		if err := in.overrideMetric(options.Metric); err != nil {
			return nil, fmt.Errorf("%s: %w", source, err)
		}
	}
	if err := in.applyGoal(options); err != nil {
		return nil, fmt.Errorf("%s: %w", describe(source), err)
	}
	in.warnAboutMetric()
	in.lookUpOptimum()
	if path != "" && in.metric == declared && in.isRoundTrip() {
		in.readOptimalTour(strings.TrimSuffix(path, filepath.Ext(path)) + ".opt.tour")
	}
	return in, nil
}

// open returns the instance and the path of its file, if it has one. A built-in
// name always means the built-in, so that a command means the same in any folder.
func open(source string) (in *Instance, path string, err error) {
	if in, ok, err := makeBuiltin(source); ok {
		return in, "", err
	}
	name := "stdin"
	if source != "-" {
		if path, err = locate(source); err != nil {
			return nil, "", err
		}
		source, name = path, format.Printable(library.Stem(path))
	}
	text, err := readText(source)
	if err != nil {
		return nil, "", err
	}
	if in, err = parseTSPLIB(name, text); err != nil {
		return nil, "", fmt.Errorf("%s: %w", describe(source), err)
	}
	return in, path, nil
}

// locate returns the file that source names, or an error that suggests another name.
func locate(source string) (string, error) {
	if path, ok := library.Find(source); ok {
		return path, nil
	}
	known := library.Beside(source)
	bare := filepath.Base(source) == source
	if bare {
		for _, path := range library.Files() {
			known = append(known, library.Stem(path))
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
		hint = "give a path, or a name from `antscope list`; bare names are looked up under $" + library.Variable
	}
	return "", fmt.Errorf("%s: no such file or built-in instance; %s", source, hint)
}

// readText returns the text of a file or of standard input, with plain line ends.
func readText(path string) (string, error) {
	var data []byte
	var err error
	if path == "-" {
		data, err = io.ReadAll(os.Stdin)
	} else {
		data, err = os.ReadFile(path)
	}
	if pathError, ok := errors.AsType[*fs.PathError](err); ok {
		err = pathError.Err
	}
	if err != nil {
		return "", fmt.Errorf("%s: %w; give the path of a readable file", describe(path), err)
	}
	text := strings.TrimPrefix(string(data), "\ufeff")
	return strings.ReplaceAll(strings.ReplaceAll(text, "\r\n", "\n"), "\r", "\n"), nil
}

func describe(path string) string {
	if path == "-" {
		return "standard input"
	}
	return path
}
