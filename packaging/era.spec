# Build with: make dist && rpmbuild -tb era-*.tar.gz

# A build serves the one compiler that made it.
%global gcc_release %(rpm -q gcc >/dev/null 2>&1 && rpm -q --qf '%%{version}-%%{release}' gcc || gcc -dumpfullversion)
%global gcc_plugin_dir %(realpath -ms "$(gcc -print-file-name=plugin)")

Name:           gcc-era
Version:        0.1.0
Release:        1%{?dist}
Summary:        GCC plugin that removes run-time checks
License:        GPL-3.0-or-later
Source0:        era-%{version}.tar.gz

BuildRequires:  gcc-c++
BuildRequires:  gcc-plugin-devel
BuildRequires:  gmp-devel
BuildRequires:  libstdc++-static
BuildRequires:  make
Requires:       gcc%{?_isa} = %{gcc_release}
Requires:       python3 >= 3.10

%description
ERA removes the run-time checks, branches and assignments that it can prove
unnecessary, and replaces checks in a loop by one test before it. It is for
generated code, and for code built with checks on: Ada, Fortran, hardened C++
and UBSan.

%prep
%setup -q -n era-%{version}

%build
%set_build_flags
%make_build

%install
%make_install PREFIX=%{_prefix} LIBDIR=%{_libdir} DOCDIR=%{_docdir}/%{name}
install -D -m 644 %{buildroot}%{_datadir}/era/macros.era %{buildroot}%{_rpmmacrodir}/macros.era
# RPM looks only at executable files for libraries and debug information.
chmod 755 %{buildroot}%{_libdir}/era/era.so %{buildroot}%{_libdir}/era/*/plugin.so

%check
gcc -O2 -fplugin=%{buildroot}%{_libdir}/era.so -fplugin-arg-era-dump -S -o /dev/null \
    examples/search.c 2>&1 | grep 'removed the check'

%files
%license COPYING
%doc %{_docdir}/%{name}
%{_bindir}/era-rebuild
%{_bindir}/era-report
%{_datadir}/era
%{_datadir}/pkgconfig/era.pc
%{_includedir}/era.h
%{_libdir}/era
%{_libdir}/era.so
%{_mandir}/man1/era-*.1*
%{_mandir}/man7/era.7*
%{_rpmmacrodir}/macros.era
%{gcc_plugin_dir}/era.so

%changelog
* Sun Dec 20 2026 ERA maintainers <era-maintainers@example.org> - 0.1.0-1
- First release.
