package study

import (
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"slices"

	"github.com/antscope/antscope/internal/base/parallel"
	"github.com/antscope/antscope/internal/base/safefile"
	"github.com/antscope/antscope/internal/picture/page"
)

// A result is a file that is made from the trials.
type result struct {
	name   string
	encode func() ([]byte, error)
}

func (p *Plan) results(trials Trials) []result {
	r := p.Report(trials)
	results := []result{
		{"summary.md", func() ([]byte, error) { return []byte(r.Markdown()), nil }},
		{"summary.tex", func() ([]byte, error) { return []byte(r.LaTeX()), nil }},
		{"summary.csv", func() ([]byte, error) { return r.SummaryCSV(), nil }},
		{"trials.csv", func() ([]byte, error) { return r.TrialsCSV(), nil }},
	}
	for _, figure := range p.Figures(trials) {
		for _, kind := range []string{"svg", "png", "pdf"} {
			results = append(results, result{figure.Name + "." + kind, func() ([]byte, error) {
				sheet := page.Of(figure.Describe(page.Inside(page.Whole), page.Device))
				if slices.Contains(p.Notes, quickNote) {
					sheet.Under = quickNote
				}
				return sheet.Encode(kind)
			}})
		}
	}
	return results
}

// Publish writes the tables and plots.
func (f Folder) Publish(p *Plan, trials Trials) error {
	stored, err := f.Plan()
	if err != nil {
		return err
	}
	results := p.results(trials)
	if stored != nil && stored.Version == 1 {
		// Format 1 had none of these kinds, so any that is there may be the user's own.
		results = slices.DeleteFunc(results, func(r result) bool {
			return slices.Contains([]string{".tex", ".png", ".pdf"}, filepath.Ext(r.name)) && f.has(r.name)
		})
	}
	return parallel.For(runtime.GOMAXPROCS(0), len(results), func(_, i int) error {
		data, err := results[i].encode()
		if err != nil {
			return fmt.Errorf("cannot make %s: %w", results[i].name, err)
		}
		return safefile.Write(f.path(results[i].name), data)
	})
}

func (f Folder) has(name string) bool {
	_, err := os.Stat(f.path(name))
	return err == nil
}
