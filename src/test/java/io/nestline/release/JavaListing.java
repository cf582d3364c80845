package io.nestline.release;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The public Java interface. Inherited members are listed too, so that one may move to a supertype. */
final class JavaListing {
    private static final List<String> PACKAGES = Stream.of("geometry", "model", "engine", "methods", "verify")
            .map(name -> "io.nestline." + name)
            .toList();

    private JavaListing() {}

    static List<String> lines() {
        return new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests()).importPackages(PACKAGES).stream()
                        .filter(type -> PACKAGES.contains(type.getPackageName()))
                        .<Class<?>>map(JavaClass::reflect)
                        .filter(JavaListing::isReachable)
                        .flatMap(type -> lines(type).stream())
                        .toList();
    }

    private static boolean isReachable(Class<?> type) {
        return Modifier.isPublic(type.getModifiers())
                && (type.getEnclosingClass() == null || isReachable(type.getEnclosingClass()));
    }

    private static List<String> lines(Class<?> type) {
        String name = type.getName();
        List<String> lines = new ArrayList<>();
        lines.add(name + (type.isInterface() ? " interface" : type.isEnum() ? " enum" : " class"));
        for (Type supertype : type.getGenericInterfaces()) {
            lines.add(name + " is a " + supertype.getTypeName());
        }
        for (Constructor<?> constructor : type.getConstructors()) {
            lines.add(name + " new" + parameters(constructor));
        }
        for (Method method : type.getMethods()) {
            if (isOwn(method)) {
                lines.add(name + member(method, parameters(method), method.getGenericReturnType()));
            }
        }
        for (Field field : type.getFields()) {
            lines.add(name + member(field, "", field.getGenericType()));
        }
        return lines;
    }

    /** What every object has cannot be lost. */
    private static boolean isOwn(Method method) {
        return !method.isSynthetic()
                && method.getDeclaringClass().getName().startsWith("io.nestline.")
                && Stream.of(Object.class.getMethods())
                        .noneMatch(common -> common.getName().equals(method.getName())
                                && parameters(common).equals(parameters(method)));
    }

    private static String member(Member member, String parameters, Type type) {
        return (Modifier.isStatic(member.getModifiers()) ? " static " : " ") + member.getName() + parameters + ": "
                + type.getTypeName();
    }

    private static String parameters(Executable executable) {
        return Stream.of(executable.getGenericParameterTypes())
                .map(Type::getTypeName)
                .collect(Collectors.joining(", ", "(", executable.isVarArgs() ? " as varargs)" : ")"));
    }
}
