//go:build linux

package main

import (
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"syscall"
	"time"
)

// A bench runs the programs.
type bench struct {
	paths   map[string]string // By the name of the flag.
	folder  string            // The programs' working directory.
	tunings int               // How often each tuner tunes on each instance.
}

// An outcome is the result of one run of a program.
type outcome struct {
	Length  float64 `json:"length"`
	Optimum float64 `json:"optimum"` // Only antscope's outcomes have it.
	Tour    []int   `json:"tour"`    // The same.

	seconds    float64 // By the clock.
	cpuSeconds float64 // User and system time, with that of every process that it started.
	megabytes  float64 // The peak of its resident memory.
	output     []byte
}

func (b *bench) run(program string, arguments ...string) outcome {
	var stderr strings.Builder
	cmd := exec.Command(b.paths[program], arguments...)
	cmd.Dir = b.folder
	cmd.Stderr = &stderr
	start := time.Now()
	output, err := cmd.Output()
	if err != nil {
		log.Fatalf("%s: %v\n%s%s", cmd, err, output, &stderr)
	}
	state := cmd.ProcessState
	kibibytes := state.SysUsage().(*syscall.Rusage).Maxrss
	return outcome{
		seconds:    time.Since(start).Seconds(),
		cpuSeconds: (state.UserTime() + state.SystemTime()).Seconds(),
		megabytes:  float64(kibibytes) * 1024 / 1e6,
		output:     output,
	}
}

// find returns the first group of a pattern in the output.
func (o outcome) find(pattern string) string {
	match := regexp.MustCompile(pattern).FindSubmatch(o.output)
	if match == nil {
		log.Fatalf("nothing matches %s in:\n%s", pattern, o.output)
	}
	return string(match[1])
}

// withLength returns the outcome with the length that a pattern finds in its output.
func (o outcome) withLength(pattern string) outcome {
	o.Length = must(strconv.ParseFloat(o.find(pattern), 64))
	return o
}

// write writes a file in the programs' working directory.
func (b *bench) write(name, text string) {
	check(os.WriteFile(filepath.Join(b.folder, name), []byte(text), 0o644))
}

// link makes a symbolic link in the programs' working directory, unless it is there already.
func (b *bench) link(name, target string) {
	err := os.Symlink(target, filepath.Join(b.folder, name))
	if !errors.Is(err, fs.ErrExist) {
		check(err)
	}
}

// isBuiltIn reports whether an instance is generated, as random:500 is, and so has no file.
func isBuiltIn(instance string) bool { return strings.Contains(instance, ":") }

// file returns the path of a TSPLIB instance, or the name of a built-in one.
func (b *bench) file(instance string) string {
	if isBuiltIn(instance) {
		return instance
	}
	path := filepath.Join(b.paths["data"], instance)
	if _, err := os.Stat(path + ".atsp"); err == nil {
		return path + ".atsp"
	}
	return path + ".tsp"
}

// words formats some arguments of a command, and splits them at spaces.
func words(format string, values ...any) []string {
	return strings.Fields(fmt.Sprintf(format, values...))
}

func (b *bench) antscope(instance string, seed int, flags string, values ...any) outcome {
	arguments := words(flags, values...)
	arguments = append(arguments, b.file(instance), "--json", "--seed", strconv.Itoa(seed))
	o := b.run("antscope", arguments...)
	check(json.Unmarshal(o.output, &o))
	return o
}

// optimum returns the optimal length of an instance, or 0 if it is unknown.
func (b *bench) optimum(instance string) float64 {
	return b.antscope(instance, 1, "solve -a nn --iterations 1").Optimum
}
