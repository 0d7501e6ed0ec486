package io.headroom.persistence.company;

import io.headroom.persistence.store.Stored;
import jakarta.persistence.CollectionTable;
import jakarta.persistence.Column;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.MapKeyColumn;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

@Entity
public class Company extends Stored {
    private String name;

    /** Names by Keycloak id. */
    @ElementCollection
    @CollectionTable(name = "company_member")
    @MapKeyColumn(name = "subject")
    @Column(name = "name")
    private Map<String, String> members = new HashMap<>();

    protected Company() {}

    public Company(String name) {
        this.name = name;
    }

    public String name() {
        return name;
    }

    public List<String> memberNames() {
        return members.values().stream().sorted().toList();
    }

    public void addMember(String subject, String memberName) {
        members.put(subject, memberName);
    }
}
