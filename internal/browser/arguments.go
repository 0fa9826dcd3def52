package browser

import (
	"errors"
	"path/filepath"
	"strings"

	"github.com/antscope/antscope/internal/base/shell"
	"github.com/antscope/antscope/internal/record"
)

// Arguments returns the words of the command line that the page has started the program for.
func (p *Port) Arguments() ([]string, error) {
	if len(p.Start.Files) > 0 {
		return Opening(p.Start.Files...)
	}
	return linkArguments(p.Start.Line)
}

// Opening returns the words that open some files: a lesson with its maps, a saved run, or an instance with a tour.
func Opening(paths ...string) ([]string, error) {
	var instances, tours []string
	for _, path := range paths {
		path = shell.Path(path)
		switch name := strings.TrimSuffix(strings.ToLower(path), ".gz"); {
		case filepath.Ext(name) == ".md":
			return []string{"learn", path}, nil
		case filepath.Ext(name) == ".run" || record.IsSavedRun(path):
			return []string{"replay", path}, nil
		case filepath.Ext(name) == ".tour":
			tours = append(tours, path)
		case filepath.Ext(name) == "": // Its name could be that of a command.
			instances = append(instances, "./"+strings.TrimPrefix(path, "./"))
		default:
			instances = append(instances, path)
		}
	}
	switch {
	case len(instances) == 0:
		return nil, errors.New("a tour needs its cities; choose it together with the file that has them")
	case len(instances) > 1 || len(tours) > 1:
		return nil, errors.New("the live view shows one map at a time; choose one file of cities, with at most one tour")
	case len(tours) == 1:
		return []string{instances[0], "--initial", tours[0]}, nil
	}
	return instances, nil
}
