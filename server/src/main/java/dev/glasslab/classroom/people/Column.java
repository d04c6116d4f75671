package dev.glasslab.classroom.people;

import java.text.Normalizer;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a column of a roster holds, and the headings that say so. */
public enum Column {
    NAME("(full|display|nick|student|learner|pupil|participant)?s?names?|students?|learners?|pupils?|participants?"
            + "|nameofstudent|lastfirst|lastnamefirstname|namevorname|nomprenom|apellidosynombre"
            + "|vollstandigername|schuler(in)?|teilnehmer(in)?|nom(complet)?|eleve|etudiant|nombre(completo)?"
            + "|alumno|estudiante|nome(completo)?|naam|namn|navn|nimi|имя|фио|氏名|名前|姓名"),
    FIRST(
            "(student|legal|preferred)?(first|given|fore)(names?)?|vorname|prenom|voornaam|fornamn|fornavn|etunimi|imie|名"),
    LAST("(student|legal)?(last|family|sur)(names?)?|nachname|familienname|nomdefamille|apellidos?|cognome|sobrenome"
            + "|achternaam|efternamn|etternavn|sukunimi|nazwisko|фамилия|姓"),
    STUDENT_ID("(student|learner|pupil|user|sis|sisuser|school|orgdefined)?id(number|no)?|sid"
            + "|(student|pupil|roll|candidate|registration|matriculation)(number|no|nr|num)|matr(ikel)?(nummer|nr)"
            + "|matricul[ae]|matricola|numeroetudiant|studentnummer|学籍番号|学号"),
    TEAM("(team|group|labgroup)s?(name|no|number|id)?|gruppe|groupe|grupo|gruppo|groep|equipe|equipo|班"),
    UNUSED("e?mail(address|adresse)?|class|klasse|section|course|year|grade|notes?|username|login|no|nr|number");

    private final Pattern headings;

    Column(String headings) {
        this.headings = Pattern.compile(headings);
    }

    /** Case, accents, punctuation and a remark in brackets make no difference. */
    static Optional<Column> headed(String heading) {
        String plain = Normalizer.normalize(Names.key(heading), Normalizer.Form.NFD)
                .replace("#", "no")
                .replaceAll("\\([^()]*\\)|\\P{L}", "");
        return Stream.of(values())
                .filter(column -> column.headings.matcher(plain).matches())
                .findFirst();
    }

    boolean isOfName() {
        return this == NAME || this == FIRST || this == LAST;
    }
}
