package browser

import (
	"bytes"
	"compress/gzip"
	"encoding/base64"
	"errors"
	"fmt"
	"io"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/antscope/antscope/internal/base/datadir"
	"github.com/antscope/antscope/internal/base/shell"
	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/internal/record"
	"github.com/antscope/antscope/internal/repeat"
)

// runPrefix starts a word that holds a whole saved run, which has its own version: gzip, in base 64 for URLs.
const runPrefix = "run:"

const (
	longestLink      = 60_000   // Browsers take more, but mail and chat programs do not.
	largestLinkedRun = 16 << 20 // Unpacked. It keeps a short link from filling the memory.
)

// A Link is the command line that shows a run again, in any copy of the page.
type Link struct {
	Line     string
	HoldsMap bool // Whether the cities are in it, as no other copy has them.
}

// LinkTo returns the link to a run.
func LinkTo(r job.Result) (Link, error) {
	if r.Tour == nil {
		return Link{}, errors.New("there is no tour to link to yet; let the run go on first")
	}
	if isInEveryCopy(r) {
		return Link{Line: shell.POSIX.Join(slices.Concat(repeat.Arguments(r), paceFlags(r))...)}, nil
	}
	word, err := packRun(r)
	if err != nil {
		return Link{}, err
	}
	if len(word) > longestLink {
		return Link{}, errors.New("this run and its map are too large for a link; write it as a .run file, and send that")
	}
	line := shell.POSIX.Join(slices.Concat([]string{"replay", word}, paceFlags(r))...)
	return Link{Line: line, HoldsMap: true}, nil
}

// isInEveryCopy reports whether flags repeat a run without a file that only this user has.
func isInEveryCopy(r job.Result) bool {
	if r.Unrepeatable() != "" || r.Job.Config.InitialTour.File != "" {
		return false
	}
	_, err := os.Stat(r.Job.Source)
	isFile := err == nil
	course := os.Getenv(datadir.Variable)
	return !isFile || course != "" && strings.HasPrefix(r.Job.Source, course+string(filepath.Separator))
}

// paceFlags returns the flags that bring a long run to its end in a few seconds.
func paceFlags(r job.Result) []string {
	const seconds = 5
	const usualPace = 5
	pace := math.Ceil(float64(r.Iteration) / seconds)
	if pace <= usualPace {
		return nil
	}
	return []string{"--pace", strconv.Itoa(int(pace))}
}

func packRun(r job.Result) (string, error) {
	// The curves are most of a saved run, and a replay makes them again.
	end := *r.Snapshot
	end.History = end.History[max(len(end.History)-1, 0):]
	if saved := r.Job.Expected; saved != nil && saved.Snapshot == r.Snapshot {
		expected := *saved
		expected.Snapshot = &end
		r.Job.Expected = &expected
	}
	r.Snapshot = &end
	data, err := record.Encode(r)
	if err != nil {
		return "", err
	}
	var packed bytes.Buffer
	packer := gzip.NewWriter(&packed)
	_, err = packer.Write(data)
	if err := errors.Join(err, packer.Close()); err != nil {
		return "", err
	}
	return runPrefix + base64.RawURLEncoding.EncodeToString(packed.Bytes()), nil
}

func unpackRun(word string) ([]byte, error) {
	damaged := errors.New("the run in this link is damaged or cut short; ask for the whole link again")
	encoded := strings.NewReader(strings.TrimPrefix(word, runPrefix))
	unpacker, err := gzip.NewReader(base64.NewDecoder(base64.RawURLEncoding, encoded))
	if err != nil {
		return nil, damaged
	}
	data, err := io.ReadAll(io.LimitReader(unpacker, largestLinkedRun+1))
	if err != nil || len(data) > largestLinkedRun {
		return nil, damaged
	}
	return data, nil
}

// linkArguments returns the words of a link's command line. A run that it holds is written to a temporary file.
func linkArguments(line string) ([]string, error) {
	words, err := shell.Split(line)
	if err != nil {
		return nil, fmt.Errorf("the link is not a command line: %w", err)
	}
	if len(words) > 0 && words[0] == "antscope" { // As in a command that was copied from a terminal.
		words = words[1:]
	}
	if len(words) < 2 || words[0] != "replay" || !strings.HasPrefix(words[1], runPrefix) {
		return words, nil
	}
	data, err := unpackRun(words[1])
	if err != nil {
		return nil, err
	}
	words[1] = filepath.Join(os.TempDir(), "linked.run")
	return words, os.WriteFile(words[1], data, 0o600)
}
