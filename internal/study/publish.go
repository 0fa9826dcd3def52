package study

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"slices"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/base/parallel"
	"github.com/antscope/antscope/internal/base/safefile"
	"github.com/antscope/antscope/internal/base/yield"
	"github.com/antscope/antscope/internal/report"
)

const (
	toursFolder = "tours"
	// listFile names the files that were made from the trials. Only those are ever replaced or removed.
	listFile    = "files.json"
	listVersion = 1
)

type fileList struct {
	Version int      `json:"version"`
	Files   []string `json:"files"`
}

// A File is a table or a figure that is made from trials.
type File struct {
	Name   string // With slashes, from the top of its folder.
	Encode func() ([]byte, error)
}

func dataFile(name string, encode func() []byte) File {
	return File{name, func() ([]byte, error) { return encode(), nil }}
}

// files returns all that is made for a folder with a name.
func (r Report) files(name string) []File {
	figures := r.Figures()
	files := []File{
		dataFile("summary.md", func() []byte { return []byte(r.markdown(figures)) }),
		dataFile("summary.tex", func() []byte { return []byte(r.latex(name)) }),
		dataFile("summary.csv", r.summaryCSV),
		dataFile("trials.csv", r.trialsCSV),
		dataFile("curves.csv", r.curvesCSV),
	}
	if text := r.overallLaTeX(name); text != "" {
		files = append(files, dataFile("overall.tex", func() []byte { return []byte(text) }))
	}
	for _, figure := range figures {
		files = append(files, figure.Files(r.plan.Style)...)
	}
	return append(files, r.bestTours()...)
}

// bestTours returns a TSPLIB tour for each case whose best trial has kept its tour.
func (r Report) bestTours() (files []File) {
	for _, g := range r.groups {
		for i, c := range g.cases {
			best := bestOf(g.trials[i])
			if best.Routes == nil {
				continue
			}
			name := figureName(g.index, g.Instance, fmt.Sprint(i+1, "-", fileName(c.Label)))
			comment := fmt.Sprintf("Length %s, by %s with seed %d", format.Length(best.Length), c.Label, best.Seed)
			files = append(files, dataFile(toursFolder+"/"+name+".tour", func() []byte {
				return report.TSPLIBRoutes(g.Name, format.Printable(comment), g.Cities, best.Routes)
			}))
		}
	}
	return files
}

// Publish writes the tables and figures of all that the folder holds, presented as a plan asks.
// It takes the trials that the folder has of that plan, and returns the notes of [Folder.Write].
func (f Folder) Publish(p *Plan, trials Trials) (notes []string, _ error) {
	whole, err := f.grow(p) // Once more, as a study that began at the same moment may have replaced the plan.
	if err != nil {
		return nil, err
	}
	if !p.covers(whole) {
		trials, err = f.trials(whole)
		if err != nil {
			return nil, err
		}
	}
	presented := *whole
	if presented.Commands == nil {
		presented.Commands = []string{f.mergeCommand()}
	}
	return f.Write(presented.Report(trials).files(fileName(filepath.Base(string(f)))))
}

// Write makes some files in the folder, in place of those that it made before.
// It leaves alone any other file that has one of their names, and returns a note for each of those.
func (f Folder) Write(files []File) (notes []string, _ error) {
	present := mapped(files, func(file File) bool { return f.has(file.Name) })
	before, err := f.listed() // Read last, as another process lists a file before it writes it.
	if err != nil {
		return nil, err
	}
	stale := map[string]bool{}
	for _, name := range before {
		stale[name] = true
	}
	var ours []File
	for i, file := range files {
		if present[i] && !stale[file.Name] {
			notes = append(notes, f.path(file.Name)+" is not known to be antscope's, and is left as it is")
			continue
		}
		ours = append(ours, file)
		delete(stale, file.Name)
	}
	for name := range stale {
		if filepath.IsLocal(name) && slices.Contains([]string{".svg", ".png", ".pdf", ".tex", ".tour"}, filepath.Ext(name)) {
			_ = os.Remove(f.path(name)) // It may be gone already.
		}
	}
	list, err := Indented(fileList{listVersion, mapped(ours, func(file File) string { return file.Name })})
	if err != nil {
		return nil, err
	}
	if err := safefile.WriteShared(f.path(listFile), list); err != nil {
		return nil, err
	}
	return notes, parallel.For(runtime.GOMAXPROCS(0), len(ours), func(_, i int) error { return f.write(ours[i]) })
}

func (f Folder) write(file File) error {
	yield.Now()
	data, err := file.Encode()
	if err != nil {
		return fmt.Errorf("cannot make %s: %w", file.Name, err)
	}
	if err := os.MkdirAll(filepath.Dir(f.path(file.Name)), 0o777); err != nil {
		return err
	}
	return safefile.WriteShared(f.path(file.Name), data)
}

// listed returns the files that were last made in the folder.
func (f Folder) listed() ([]string, error) {
	var list fileList
	err := ReadStored(f.path(listFile), &list, &list.Version, listVersion)
	if errors.Is(err, fs.ErrNotExist) {
		return f.earlierResults(), nil
	}
	return list.Files, err
}
