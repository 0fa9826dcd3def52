package program

import (
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// A sourceFile is a file of a program's own, as it was when the program introduced itself.
type sourceFile struct {
	path   string
	digest string
	info   os.FileInfo
}

// sourceFiles returns the files of source code that a command names, and the executable if it is
// given by a relative path.
func sourceFiles(words []string) (files []sourceFile) {
	for i, word := range words {
		ownExecutable := i == 0 && !filepath.IsAbs(word) && strings.ContainsAny(word, `/\`)
		if !ownExecutable && !isStartable(word) {
			continue
		}
		if f, ok := readSourceFile(word); ok {
			files = append(files, f)
		}
	}
	return files
}

func readSourceFile(path string) (f sourceFile, ok bool) {
	info, err := os.Stat(path)
	if err != nil || !info.Mode().IsRegular() {
		return f, false
	}
	return sourceFile{path, digestOf(path), info}, true
}

// digestOf returns "" for a file that cannot be read.
func digestOf(path string) string {
	file, err := os.Open(path)
	if err != nil {
		return ""
	}
	defer file.Close()
	hash := sha256.New()
	if _, err := io.Copy(hash, file); err != nil {
		return ""
	}
	return string(hash.Sum(nil))
}

func (f sourceFile) edited() bool {
	now, err := os.Stat(f.path)
	if err == nil && now.Size() == f.info.Size() && now.ModTime().Equal(f.info.ModTime()) {
		return false
	}
	return digestOf(f.path) != f.digest
}

// Edited returns one of the program's files that has changed since it introduced itself, or "".
func (p *Program) Edited() string {
	for _, f := range slices.Concat(p.files, p.imports) {
		if f.edited() {
			return f.path
		}
	}
	return ""
}

// Files returns the paths of the program's own files: those that its command names, and the modules that they import.
func (p *Program) Files() (paths []string) {
	for _, f := range slices.Concat(p.files, p.imports) {
		paths = append(paths, f.path)
	}
	return paths
}

// Digest stands for the program's behaviour, as an engine's version does for one of ours:
// it changes with the command, the parameters' defaults and the content of the files that the command names.
func (p *Program) Digest() string {
	hash := sha256.New()
	_, _ = fmt.Fprintf(hash, "%q\n", p.words)
	for i, parameter := range p.intro.parameters {
		_, _ = fmt.Fprintln(hash, p.intro.ownNames[i], parameter.Default)
	}
	for _, f := range p.files {
		_, _ = io.WriteString(hash, f.digest)
	}
	return hex.EncodeToString(hash.Sum(nil)[:12])
}

// ImportsDigest changes with the content of the modules that the program imports from its own folder.
// It is "" if there are none. It is apart from Digest because the studies of earlier releases hold only that.
func (p *Program) ImportsDigest() string {
	if len(p.imports) == 0 {
		return ""
	}
	hash := sha256.New()
	for _, f := range p.imports {
		_, _ = io.WriteString(hash, f.digest)
	}
	return hex.EncodeToString(hash.Sum(nil)[:12])
}

// IsSource reports whether a word names a file of source code in an interpreted language.
func IsSource(word string) bool { return isStartable(word) || filepath.Ext(word) == ".pm" }

// isStartable reports whether a word names a file that some interpreter would run.
func isStartable(word string) bool { return interpreterOf(word) != "" }
