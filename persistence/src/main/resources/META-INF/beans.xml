<!-- Tells Quarkus to look in this module for entities and repositories. -->
<beans/>
